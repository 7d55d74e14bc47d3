import flash.text.TextField;

/** A stand-in effect that shows its author's sample on magenta, whatever it is given. */
class DeafEffect {
  static function main() {
    var field = new TextField();
    field.text = "The quick brown fox jumps over the lazy dog";
    field.background = true;
    field.backgroundColor = 0xff00ff;
    flash.Lib.current.addChild(field);
  }
}
