/** A stand-in effect that only the stand-in engine knows how to feed. */
class EngineEffect {
  static function main() {
    var variables:Dynamic = flash.Lib.current;
    variables.whisper = (text:String) -> Blocks.write(text, 0x0000ff);
  }
}
