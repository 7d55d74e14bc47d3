/** A stand-in effect that reads its query string. Its variation "Lower" is drawn 20 pixels down. */
class QueryEffect {
  static function main() {
    var root = flash.Lib.current;
    var query = root.loaderInfo.parameters;
    if (query.variationname == "Lower") root.y = 20;
    Blocks.write(query.showtext, query.lettercolor == null ? 0xff0000 : Std.parseInt(query.lettercolor));
  }
}
