import haxe.macro.Compiler;
import haxe.macro.Context;
import haxe.macro.Expr;

/** Haxe's document class is sealed, so the public variables of an effect are declared on it by this macro. */
class Members {
  public static function declare() {
    Compiler.addMetadata("@:build(Members.build())", "flash.Boot");
  }

  public static function build():Array<Field> {
    var members = macro class {
      @:keep public var showtext:String;
      @:keep public var lettercolor:Dynamic;
      @:keep public var byword:Dynamic;
      @:keep public var whisper:Dynamic;
    };
    return Context.getBuildFields().concat(members.fields);
  }
}
