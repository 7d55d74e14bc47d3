/** A stand-in effect that shows only a cursor for two seconds, and then the text of its query string. */
class LateEffect {
  static function main() {
    var root = flash.Lib.current;
    root.graphics.beginFill(0x000000);
    root.graphics.drawRect(0, 0, 5, 20);
    var frames = 0;
    root.addEventListener("enterFrame", _ -> if (++frames == 60) Blocks.write(root.loaderInfo.parameters.showtext, 0xff0000));
  }
}
