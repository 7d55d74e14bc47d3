import flash.Lib;
import flash.display.GradientType;
import flash.display.Shape;
import flash.events.Event;
import flash.events.MouseEvent;
import flash.external.ExternalInterface;
import flash.geom.Matrix;
import flash.text.TextField;
import flash.text.TextFormat;
import flash.text.TextFormatAlign;

typedef Spark = {x:Float, y:Float, dx:Float, dy:Float, life:Int, colour:Int, rocket:Bool};

/** The console's movie: a night sky that the page can steer, and that asks the page for its colours. */
class Fireworks {
  static inline var WIDTH = 640;
  static inline var HEIGHT = 360;
  static inline var CLIMB_FRAMES = 18;
  static inline var GLOW_FRAMES = 60;

  static var sparks:Array<Spark> = [];
  static var sky = new Shape();
  static var caption = new TextField();
  static var bursts = 0;

  static function main() {
    var root = Lib.current;
    root.addChild(night());
    root.addChild(sky);
    root.addChild(town());
    caption.defaultTextFormat = new TextFormat("_sans", 20, 0xf4f0ff, true, null, null, null, null, TextFormatAlign.CENTER);
    caption.width = WIDTH;
    caption.y = HEIGHT - 34;
    caption.mouseEnabled = false;
    caption.text = "Click the sky";
    root.addChild(caption);
    root.addEventListener(Event.ENTER_FRAME, _ -> step());
    root.stage.addEventListener(MouseEvent.MOUSE_DOWN, _ -> launch(null, root.mouseX, root.mouseY));

    ExternalInterface.marshallExceptions = true;
    ExternalInterface.addCallback("launch", launch);
    ExternalInterface.addCallback("finale", finale);
    ExternalInterface.addCallback("setCaption", (text:String) -> caption.text = text);
    ExternalInterface.addCallback("status", () -> {bursts: bursts, caption: caption.text, now: Date.now()});
    ExternalInterface.addCallback("echo", (value:Dynamic) -> value);
    ExternalInterface.call("show.ready", ExternalInterface.objectID);
  }

  static function night():Shape {
    var shape = new Shape();
    var box = new Matrix();
    box.createGradientBox(WIDTH, HEIGHT, Math.PI / 2);
    shape.graphics.beginGradientFill(GradientType.LINEAR, [0x0b0a24, 0x2a1c5c, 0xa8466b], [1, 1, 1], [0, 150, 245], box);
    shape.graphics.drawRect(0, 0, WIDTH, HEIGHT);
    for (star in 0...70) {
      shape.graphics.beginFill(0xffffff, 0.25 + Math.random() * 0.5);
      shape.graphics.drawCircle(Math.random() * WIDTH, Math.random() * 220, 0.5 + Math.random() * 0.7);
    }
    return shape;
  }

  static function town():Shape {
    var shape = new Shape();
    for (house in 0...20) {
      var top = HEIGHT - 58 - (house * 37) % 43;
      shape.graphics.beginFill(0x0c0a1a);
      shape.graphics.drawRect(house * 32, top, 32.5, HEIGHT - top);
      shape.graphics.beginFill(0xffc15e, 0.8);
      for (window in 0...9) {
        var y = top + 7 + Std.int(window / 3) * 11;
        if ((house * 7 + window * window) % 3 == 0 && y < HEIGHT - 44) shape.graphics.drawRect(house * 32 + 6 + window % 3 * 8, y, 3, 5);
      }
    }
    return shape;
  }

  static function launch(?colour:String, x:Float = 320, y:Float = 120):Int {
    if (colour == null) colour = ExternalInterface.call("show.nextColour");
    if (!~/^#[0-9a-f]{6}$/i.match(colour)) throw new flash.errors.ArgumentError(colour + " is not a #rrggbb colour");
    var rgb = Std.parseInt("0x" + colour.substr(1));
    sparks.push({x: x, y: HEIGHT, dx: 0, dy: (y - HEIGHT) / CLIMB_FRAMES, life: CLIMB_FRAMES, colour: rgb, rocket: true});
    return sparks.filter(spark -> spark.rocket).length;
  }

  static function finale() {
    untyped __global__["trace"]("Lighting three fuses");
    for (index in 0...3) launch(null, 150 + index * 170, index == 1 ? 100 : 150);
    Lib.fscommand("applause", "loud");
  }

  static function burst(rocket:Spark) {
    for (index in 0...90) {
      var angle = index * 2.39996;
      var speed = 6 * Math.sqrt((index + 4) / 94);
      sparks.push({
        x: rocket.x,
        y: rocket.y,
        dx: Math.cos(angle) * speed,
        dy: Math.sin(angle) * speed,
        life: GLOW_FRAMES - index % 13,
        colour: rocket.colour,
        rocket: false
      });
    }
    ExternalInterface.call("show.onBurst", {number: ++bursts, x: Math.round(rocket.x), y: Math.round(rocket.y)});
  }

  static function step() {
    if (sparks.length == 0) return;
    for (spark in sparks.copy()) if (--spark.life == 0 && spark.rocket) burst(spark);
    sparks = sparks.filter(spark -> spark.life > 0);
    sky.graphics.clear();
    for (spark in sparks) {
      if (!spark.rocket) {
        spark.dx *= 0.94;
        spark.dy = spark.dy * 0.94 + 0.05;
      }
      spark.x += spark.dx;
      spark.y += spark.dy;
      var tail = spark.rocket ? 1.5 : 4;
      sky.graphics.lineStyle(2.5, spark.colour, spark.rocket ? 1 : Math.min(spark.life / 25, 1));
      sky.graphics.moveTo(spark.x - spark.dx * tail, spark.y - spark.dy * tail);
      sky.graphics.lineTo(spark.x, spark.y);
    }
  }
}
