import flash.Lib;
import flash.display.Shape;

/** A small vector advert in constant motion. With -D glow it uses a filter. */
class Advert {
  static function main() {
    var discs = [for (index in 0...12) disc(index)];
    var slogan = new flash.text.TextField();
    slogan.defaultTextFormat = new flash.text.TextFormat("Arial", 16, 0xf1faee);
    slogan.text = "Summer sale now on";
    slogan.width = 190;
    slogan.x = 20;
    slogan.y = 120;
    Lib.current.addChild(slogan);
    #if glow
    discs[0].filters = [new flash.filters.GlowFilter(0x00ff00, 1, 16, 16, 4)];
    #end
    var frame = 0;
    Lib.current.addEventListener("enterFrame", function(_) {
      frame++;
      for (index in 0...discs.length) {
        var angle = frame / 15 + index * Math.PI / 6;
        discs[index].x = 100 + Math.cos(angle) * 70;
        discs[index].y = 65 + Math.sin(angle) * 40;
      }
    });
  }

  static function disc(index:Int):Shape {
    var shape = new Shape();
    shape.graphics.beginFill(index % 2 == 0 ? 0xe63946 : 0xa8dadc, 0.9);
    shape.graphics.drawCircle(0, 0, 12);
    Lib.current.addChild(shape);
    return shape;
  }
}
