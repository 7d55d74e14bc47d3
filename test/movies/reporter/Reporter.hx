import flash.Lib;
import flash.external.ExternalInterface;

/** Tells a page how it was embedded. Its stage is 200 by 100 and blue, with a red square of 50 at the top left. */
class Reporter {
  static var frames = 0;

  static function main() {
    var root = Lib.current;
    root.graphics.beginFill(0xff0000);
    root.graphics.drawRect(0, 0, 50, 50);
    var variables = root.loaderInfo.parameters;
    if (variables.load != null) new flash.net.URLStream().load(new flash.net.URLRequest(variables.load));
    if (variables.go != null) Lib.getURL(new flash.net.URLRequest(variables.go), variables.target);
    if (!ExternalInterface.available) return;
    root.addEventListener("enterFrame", function(_) {
      if (variables.ticks != null) ExternalInterface.call("onTick", variables.tag);
    });
    root.stage.addEventListener("keyDown", function(event) ExternalInterface.call("onKey", event.keyCode));
    ExternalInterface.addCallback("variable", function(name) return Reflect.field(variables, name));
    ExternalInterface.addCallback("quality", function() return (cast root.stage.quality : String).toLowerCase());
    root.stage.addEventListener("mouseUp", function(_) {
      ExternalInterface.call("onStarted", "clicked");
      root.stage.displayState = FULL_SCREEN;
    });
    ExternalInterface.call("onStarted", variables.tag);
  }
}
