import flash.text.TextField;
import flash.text.TextFormat;

/** A stand-in effect that takes public variables, and shows a text field. It is filled only if their types are right. */
class VariablesEffect {
  static function main() {
    var root = flash.Lib.current;
    var variables:Dynamic = root;
    var field = new TextField();
    field.defaultTextFormat = new TextFormat("_sans", 16, 0x000000);
    field.text = variables.showtext;
    field.width = 120;
    field.height = 30;
    field.background = untyped __typeof__(variables.byword) == "boolean" && __typeof__(variables.lettercolor) == "number";
    field.backgroundColor = variables.lettercolor;
    root.addChild(field);
  }
}
