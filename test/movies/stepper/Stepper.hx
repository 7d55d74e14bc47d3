import flash.Lib;
import flash.display.Loader;
import flash.display.Shape;

@:sound("beep.wav") class Beep extends flash.media.Sound {}

/**
  Shows each source of time as a bar in a row of 8 pixels, a pixel for each tenth of a second, and starts again at 64:
  frames, getTimer(), Date, a Timer. Then Math.random(), and a row with a disc of the flashVar `colour` and with
  dot.png, which it asks for in frame 3. It beeps at each odd second.
**/
class Stepper {
  static function main() {
    var root = Lib.current;
    var bars = new Shape();
    root.addChild(bars);
    var disc = new Shape();
    var colour:String = root.loaderInfo.parameters.colour;
    disc.graphics.beginFill(colour == null ? 0 : Std.parseInt(colour));
    disc.graphics.drawCircle(4, 44, 4);
    root.addChild(disc);

    var frame = 0;
    var ticks = 0;
    var timer = new flash.utils.Timer(100);
    timer.addEventListener("timer", function(_) ticks++);
    timer.start();
    var startTime = Lib.getTimer();
    var startDate = Date.now().getTime();

    root.addEventListener("enterFrame", function(_) {
      frame++;
      var lengths = [
        frame,
        Math.round((Lib.getTimer() - startTime) / 100),
        Math.round((Date.now().getTime() - startDate) / 100),
        ticks,
        Std.random(64)
      ];
      bars.graphics.clear();
      bars.graphics.beginFill(0);
      for (row in 0...lengths.length) bars.graphics.drawRect(0, row * 8, lengths[row] % 64, 8);
      if (frame % 20 == 10) new Beep().play();
      if (frame == 3) {
        var loader = new Loader();
        loader.x = 16;
        loader.y = 40;
        loader.load(new flash.net.URLRequest("dot.png"));
        root.addChild(loader);
      }
    });
  }
}
