import flash.Lib;
import flash.external.ExternalInterface;
import flash.net.LocalConnection;

/** Listens under the name in its flashVar `listen`, sends what the page asks for, and tells the page what it hears. */
class Talker {
  static function main() {
    var name:String = Lib.current.loaderInfo.parameters.listen;
    var log = (text:String) -> ExternalInterface.call("log", name + " " + text);
    var connection = new LocalConnection();
    connection.client = {hello: (text:String) -> log("heard " + text), values: (value:Dynamic) -> log(describe(value))};
    connection.addEventListener("status", event -> log(event.level));
    connection.addEventListener("asyncError", event -> log("asyncError"));
    connection.connect(name);
    offer("talk", (to, method, text) -> connection.send(to, method, text));
    offer("sendValues", to -> connection.send(to, "values", {
      list: ([1, "", null] : Array<Dynamic>),
      when: untyped __new__(Date, 5000),
      point: new flash.geom.Point(3, 4)
    }));
    offer("allow", domain -> connection.allowDomain(domain));
    offer("hangUp", () -> connection.close());
    offer("take", take);
    offer("className", () -> untyped __global__["flash.utils.getQualifiedClassName"](connection));
    offer("load", url -> new flash.display.Loader().load(new flash.net.URLRequest(url)));
  }

  static function offer(name:String, callback:Dynamic) {
    ExternalInterface.addCallback(name, callback);
  }

  static function take(name:String):Int {
    try new LocalConnection().connect(name) catch (error:flash.errors.Error) return error.errorID;
    return 0;
  }

  static function describe(value:Dynamic):String {
    return "got " + value.list.length + ":" + value.list.join("|") + " " + value.when.getTime() + " " + value.point.x;
  }
}
