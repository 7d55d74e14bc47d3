import flash.Lib;
import flash.display.Shape;
import flash.display.SimpleButton;
import flash.net.URLRequest;

/** 441 Hz. */
@:sound("../probe/tone.wav") class Tone extends flash.media.Sound {}

/**
 * A SWF item with a magenta stage of 100 by 100. It draws a red square at its origin, a green one outside its stage,
 * and a blue bar that grows a pixel a frame. An invisible button at 50, 0 opens the `link` of its query string.
 */
class Clip {
  static function main() {
    var root = Lib.current;
    var query = root.loaderInfo.parameters;
    var frames = 0;
    root.addEventListener("enterFrame", _ -> {
      var pen = root.graphics;
      pen.clear();
      pen.beginFill(0xff0000);
      pen.drawRect(0, 0, 20, 20);
      pen.beginFill(0x00ff00);
      pen.drawRect(-40, -30, 20, 20);
      pen.beginFill(0x0000ff);
      pen.drawRect(0, 80, ++frames, 10);
    });

    var area = new Shape();
    area.graphics.beginFill(0);
    area.graphics.drawRect(50, 0, 40, 40);
    var button = new SimpleButton(null, null, null, area);
    button.addEventListener("click", _ -> {
      flash.external.ExternalInterface.call("alert", "from a child movie");
      Lib.getURL(new URLRequest(query.link), "_self");
    });
    root.addChild(button);
    if (query.hum != null) new Tone().play(0, 30000);
  }
}
