import flash.Lib;
import flash.display.Loader;
import flash.events.Event;
import flash.net.URLLoader;
import flash.net.URLRequest;
import flash.system.ApplicationDomain;
import flash.system.LoaderContext;
import flash.xml.XML;

/**
 * Afterflash's own stand-in for presentor.swf. It shares no code with the original, which we have never seen.
 * It has the names by which Presentor is recognised, and feeds text effects by a convention that we made up.
 * Whatever should have been cut from its document shows as a magenta bar along the top.
 */
class StandInEngine {
  static function main() {
    var request = new URLLoader();
    request.addEventListener(Event.COMPLETE, _ -> show(new XML(request.data)));
    request.load(new URLRequest("contents.xml"));
  }

  static function show(document:XML) {
    var root = Lib.current;
    var slide = document.child("slide")[0];
    var items = document.descendants("slideitem");
    var extras = items.length() > 1 || slide.attribute("sound").length() > 0 || slide.attribute("bgcolor").length() > 0;
    for (name in ["buttonmenu", "addclock", "addmute"]) extras = extras || document.child(name).toString() == "true";
    if (extras) {
      root.graphics.beginFill(0xff00ff);
      root.graphics.drawRect(0, 0, 400, 10);
    }
    if (document.child("noalphaisSTARTEND").toString() == "false") root.alpha = 0.5;
    for (index in 0...items.length()) {
      if (items[index].attribute("filetype").toString() == "texteffect") addEffect(document, items[index]);
    }
  }

  /** An item's own node, or else that of its preset. */
  static function node(document:XML, item:XML, name:String):String {
    if (item.child(name).length() > 0) return item.child(name).toString();
    var presets = document.child("preset");
    for (index in 0...presets.length()) {
      var preset = presets[index];
      if (preset.attribute("nr").toString() == item.child("preset").toString()) return preset.child(name).toString();
    }
    return "";
  }

  static function addEffect(document:XML, item:XML) {
    var number = (name:String) -> (untyped __global__["Number"](node(document, item, name)) : Float);
    var loader = new Loader();
    loader.x = number("startX");
    loader.y = number("startY");
    loader.contentLoaderInfo.addEventListener(Event.INIT, _ -> {
      var effect:Dynamic = loader.content;
      var feed = () -> if (effect.hasOwnProperty("whisper")) effect.whisper(node(document, item, "showtext"));
      if (number("delay") > 0) untyped __global__["flash.utils.setTimeout"](feed, number("delay") * 1000) else feed();
    });
    Lib.current.addChild(loader);
    var context = new LoaderContext(false, new ApplicationDomain(null));
    loader.load(new URLRequest(node(document, item, "filename")), context);
  }
}
