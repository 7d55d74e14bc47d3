import flash.Lib;

/** Draws a text as one block of 10 by 20 pixels a letter, adding a letter every third frame. */
class Blocks {
  public static function write(text:String, colour:Int) {
    var root = Lib.current;
    var frame = 0;
    root.addEventListener("enterFrame", _ -> {
      root.graphics.clear();
      root.graphics.beginFill(colour);
      root.graphics.drawRect(0, 0, 10 * Math.min(text.length, Math.floor(frame++ / 3) + 1), 20);
    });
  }
}
