import flash.external.ExternalInterface;

class Caller {
  static function main() {
    ExternalInterface.addCallback("callPage", function(times:Int) {
      for (index in 0...times) ExternalInterface.call("app.receive", index, "payload");
    });
    ExternalInterface.call("app.ready");
  }
}
