import flash.Lib;
import flash.external.ExternalInterface;

/** Lets a test make any ExternalInterface call from inside a movie, and see what arrives there. */
class Caller {
  static function main() {
    var parameters = Lib.current.loaderInfo.parameters;
    offer("echo", value -> value);
    offer("describe", describe);
    offer("relay", relay);
    offer("relayAndDescribe", (name, args) -> describe(relay(name, args)));
    offer("attempt", attempt);
    offer("variable", name -> Reflect.field(parameters, name));
    offer("objectId", () -> ExternalInterface.objectID);
    offer("command", (name, args) -> Lib.fscommand(name, args));
    offer("say", text -> untyped __global__["trace"](text));
    offer("fail", message -> throw new flash.errors.Error(message));
    offer("marshall", on -> ExternalInterface.marshallExceptions = on);
    offer("epoch", () -> {dates: [untyped __new__(Date, 86400000)]});
    offer("sendCycle", sendCycle);
    offer("length", () -> [Lib.current.loaderInfo.bytesLoaded, Lib.current.loaderInfo.bytesTotal]);
    offer("construct", construct);
    offer("offerAgain", () -> offer("echo", _ -> "second"));
    Lib.current.graphics.beginFill(0x00ff00);
    Lib.current.graphics.drawRect(0, 0, 50, 50);
    if (parameters.ready != null) ExternalInterface.call(parameters.ready, ExternalInterface.objectID);
  }

  static function offer(name:String, callback:Dynamic) {
    ExternalInterface.addCallback(name, callback);
  }

  static function relay(name:String, args:Array<Dynamic>):Dynamic {
    return (ExternalInterface.call : Dynamic).apply(null, ([name] : Array<Dynamic>).concat(args));
  }

  static function describe(value:Dynamic):String {
    var type:String = untyped __global__["flash.utils.getQualifiedClassName"](value);
    return type == "Date" ? "Date " + value.time : type + " " + (untyped __global__["String"](value) : String);
  }

  static function attempt(name:String, args:Array<Dynamic>):String {
    return try describe(relay(name, args)) catch (error:flash.errors.Error) "caught " + error.message;
  }

  static function construct():String {
    return try describe(untyped __new__(ExternalInterface)) catch (error:flash.errors.Error) error.message;
  }

  static function sendCycle():String {
    var cycle:Array<Dynamic> = [];
    cycle.push({inner: cycle});
    return attempt("String", [cycle]);
  }
}
