import flash.Lib;
import flash.display.Bitmap;
import flash.display.BitmapData;
import flash.display.DisplayObject;
import flash.display.Shape;
import flash.display.Sprite;
import flash.geom.ColorTransform;
import flash.geom.Matrix;

/** Eight still cells of 100 by 100 pixels, with things that both renderers are expected to draw alike. */
class Drawing {
  static function main() {
    var cells:Array<DisplayObject> = [
      new Bitmap(new BitmapData(80, 80, true, 0x802060c0)),
      tinted(new Bitmap(new BitmapData(80, 80, true, 0xc0ffffff))),
      gradient(flash.display.GradientType.LINEAR),
      tinted(gradient(flash.display.GradientType.RADIAL)),
      masked(),
      tiles(),
      strokes(),
      tinted(text()),
    ];
    for (index in 0...cells.length) {
      var cell = cells[index];
      cell.x = index % 4 * 100 + 10;
      cell.y = Math.floor(index / 4) * 100 + 10;
      Lib.current.addChild(cell);
    }
  }

  static function tinted(object:DisplayObject):DisplayObject {
    object.transform.colorTransform = new ColorTransform(0.2, 0.5, 1, 0.8, 90, 0, 0, 0);
    return object;
  }

  static function gradient(type):DisplayObject {
    var shape = new Shape();
    var box = new Matrix();
    box.createGradientBox(80, 80, 0.5);
    shape.graphics.beginGradientFill(type, [0xff0000, 0x00a000], [1, 0.4], [0, 255], box);
    shape.graphics.drawRect(0, 0, 80, 80);
    return shape;
  }

  static function masked():DisplayObject {
    var holder = new Sprite();
    var disc = new Shape();
    disc.graphics.beginFill(0);
    disc.graphics.drawCircle(40, 40, 35);
    holder.addChild(gradient(flash.display.GradientType.LINEAR)).mask = holder.addChild(disc);
    return holder;
  }

  static function tiles():DisplayObject {
    var tile = new BitmapData(20, 20, true, 0x60ff8000);
    tile.fillRect(new flash.geom.Rectangle(0, 0, 10, 10), 0xff004080);
    var shape = new Shape();
    shape.graphics.beginBitmapFill(tile);
    shape.graphics.drawRect(0, 0, 80, 80);
    return shape;
  }

  static function strokes():DisplayObject {
    var shape = new Shape();
    shape.graphics.lineStyle(8, 0x800080);
    shape.graphics.curveTo(80, 0, 80, 80);
    shape.graphics.lineTo(10, 50);
    return shape;
  }

  static function text():DisplayObject {
    var field = new flash.text.TextField();
    field.defaultTextFormat = new flash.text.TextFormat("Arial", 34, 0x00c0ff, true);
    field.text = "Text\nhere";
    return field;
  }
}
