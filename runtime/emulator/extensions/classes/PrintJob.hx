import flash.external.ExternalInterface as Page;
import flash.geom.Rectangle;

/**
 * Takes the place of flash.printing.PrintJob, which is empty. A browser shows its dialog only once the pages are there,
 * so they are laid out for US Letter, in points. ../printing/print-job.ts receives them.
 */
@:keep
class PrintJob extends flash.events.EventDispatcher {
  static inline var CALL = "afterflash:printJob";
  static inline var PIXELS_A_POINT = 2;

  @:flash.property public static var isSupported(get, never):Bool;
  @:flash.property public var paperWidth(get, never):Float;
  @:flash.property public var paperHeight(get, never):Float;
  @:flash.property public var pageWidth(get, never):Float;
  @:flash.property public var pageHeight(get, never):Float;
  @:flash.property public var orientation(get, never):String;

  var afterflashPages:Array<Dynamic>;

  public function new() {
    super();
  }

  static function get_isSupported():Bool return true;

  function get_paperWidth():Float return 612;

  function get_paperHeight():Float return 792;

  function get_pageWidth():Float return 576;

  function get_pageHeight():Float return 756;

  function get_orientation():String return "portrait";

  public function start():Bool {
    afterflashPages = [];
    return true;
  }

  /** `area` is in the sprite's own coordinates, and the sprite's scale counts. */
  public function addPage(sprite:flash.display.Sprite, area:Rectangle = null, options:Dynamic = null, frame:Int = 0):Void {
    if (afterflashPages == null) throw new flash.errors.Error("Error #2057: The page could not be added to the print job.", 2057);
    if (area == null) area = sprite.getBounds(sprite);
    var scaleX = sprite.scaleX * PIXELS_A_POINT;
    var scaleY = sprite.scaleY * PIXELS_A_POINT;
    var math:Dynamic = untyped __global__["Math"];
    var width:Int = math.max(1, math.min(math.ceil(area.width * scaleX), pageWidth * PIXELS_A_POINT));
    var height:Int = math.max(1, math.min(math.ceil(area.height * scaleY), pageHeight * PIXELS_A_POINT));
    var bitmap = new flash.display.BitmapData(width, height, false, 0xffffff);
    bitmap.draw(sprite, new flash.geom.Matrix(scaleX, 0, 0, scaleY, -area.x * scaleX, -area.y * scaleY), null, null, null, true);
    var pixels = bitmap.getPixels(bitmap.rect);
    bitmap.dispose();
    pixels.compress();
    pixels.length += 3;
    pixels.position = 0;
    var words:Array<Int> = [];
    while (pixels.bytesAvailable >= 4) words.push(pixels.readInt());
    afterflashPages.push(([width, height, words] : Array<Dynamic>));
  }

  public function send():Void {
    if (afterflashPages != null) Page.call(CALL, afterflashPages);
    afterflashPages = null;
  }
}
