/** A SWF item whose filter needs WebGL: a red square in a green glow. */
class GlowingClip {
  static function main() {
    var root = flash.Lib.current;
    root.graphics.beginFill(0xff0000);
    root.graphics.drawRect(0, 0, 40, 40);
    // Only Flash Player 11 had this, and a child movie must find it.
    root.graphics.cubicCurveTo(0, 0, 0, 0, 0, 0);
    root.filters = [new flash.filters.GlowFilter(0x00ff00, 1, 16, 16, 20)];
  }
}
