import flash.Lib;

/** The stock side of the banner rows: the same photo and pan as the benchmark's Presentor document. */
class Slideshow {
  static function main() {
    var loader = new flash.display.Loader();
    loader.contentLoaderInfo.addEventListener("complete", function(_) {
      cast(loader.content, flash.display.Bitmap).smoothing = true;
      var start = Lib.getTimer();
      Lib.current.addEventListener("enterFrame", function(_) loader.x = -300 * ((Lib.getTimer() - start) % 30000) / 30000);
    });
    loader.load(new flash.net.URLRequest("photo.png"));
    Lib.current.addChild(loader);
  }
}
