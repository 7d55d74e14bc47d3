import flash.Lib;
import flash.external.ExternalInterface;
import flash.net.URLRequest;

/** Twenty periods of a 441 Hz sine, at 0.3 of full scale. */
@:sound("tone.wav") class Tone extends flash.media.Sound {}

/** Lets a test watch and steer a running movie. It draws a red square at the top left. */
class Probe {
  static var frames = 0;

  static function main() {
    var root = Lib.current;
    root.graphics.beginFill(0xff0000);
    root.graphics.drawRect(0, 0, 50, 50);
    root.addEventListener("enterFrame", function(_) {
      frames++;
      var name = root.loaderInfo.parameters.name;
      if (name != null) ExternalInterface.call("onFrame", name, frames, Lib.getTimer());
    });
    if (!ExternalInterface.available) return;
    ExternalInterface.addCallback("frames", function() return frames);
    ExternalInterface.addCallback("address", function() return root.loaderInfo.url);
    ExternalInterface.addCallback("version", function() return flash.system.Capabilities.version);
    ExternalInterface.addCallback("fetch", fetch);
    ExternalInterface.addCallback("load", load);
    ExternalInterface.addCallback("go", function(url, target) Lib.getURL(new URLRequest(url), target));
    ExternalInterface.addCallback("hum", hum);
    ExternalInterface.addCallback("write", write);
    ExternalInterface.addCallback("offerMenuItem", offerMenuItem);
    ExternalInterface.addCallback("remember", remember);
    ExternalInterface.addCallback("crash", crash);
    ExternalInterface.addCallback("hang", function() {
      for (_ in 0...2) root.addEventListener("enterFrame", function(_) while (frames > 0) root.x = 0);
    });
  }

  static function fetch(url:String) {
    var request = new flash.net.URLStream();
    request.addEventListener("complete", function(_) ExternalInterface.call("onFetched", request.readUTFBytes(request.bytesAvailable)));
    request.addEventListener("ioError", function(_) ExternalInterface.call("onFetched", "failed"));
    request.load(new URLRequest(url));
  }

  /** A POST, if there is a body. */
  static function load(url:String, body:String) {
    var request = new URLRequest(url);
    if (body != null) {
      request.method = "POST";
      request.data = body;
    }
    var loader = new flash.net.URLLoader();
    loader.addEventListener("complete", function(_) ExternalInterface.call("onFetched", loader.data));
    loader.addEventListener("ioError", function(_) ExternalInterface.call("onFetched", "failed"));
    loader.load(request);
  }

  static function hum() {
    new Tone().play(0, 30000);
  }

  static function write(text:String, font:String, size:Int, y:Int) {
    var field = new flash.text.TextField();
    field.defaultTextFormat = new flash.text.TextFormat(font, size, 0xffff00);
    field.type = flash.text.TextFieldType.INPUT;
    field.text = text;
    field.x = 52;
    field.y = y;
    field.width = 148;
    field.height = size * 1.6;
    field.addEventListener("change", function(_) ExternalInterface.call("onTyped", field.text));
    Lib.current.addChild(field);
  }

  static function offerMenuItem(caption:String) {
    var item = new flash.ui.ContextMenuItem(caption);
    item.addEventListener("menuItemSelect", function(_) ExternalInterface.call("onChosen"));
    var menu = new flash.ui.ContextMenu();
    menu.customItems.push(item);
    Lib.current.contextMenu = menu;
  }

  /** Ruffle converts a value for the page without looking for cycles, and overflows its stack. */
  static function crash() {
    var cycle:Array<Dynamic> = [];
    cycle.push(cycle);
    // A computed name finds Ruffle's own class, and not our replacement that refuses cycles.
    var unguarded:Dynamic = flash.system.ApplicationDomain.currentDomain.getDefinition(["flash.exter", "nal.External", "Interface"].join(""));
    unguarded.call("ignore", cycle);
  }

  /** Saves a value, and returns the one saved before. */
  static function remember(value:String):String {
    var store = flash.net.SharedObject.getLocal("probe");
    var before = store.data.value;
    store.data.value = value;
    store.flush();
    return before;
  }
}
