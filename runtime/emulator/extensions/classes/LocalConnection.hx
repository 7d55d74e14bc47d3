import afterflash.ext.Connections;

/**
 * Takes the place of flash.net.LocalConnection, which reaches only its own player. Its instances have no new member,
 * since one could clash with a member of the movie's subclass.
 */
@:keep
class LocalConnection extends flash.net.LocalConnection {
  /** A subclass does not inherit static members. */
  @:flash.property public static var isSupported(get, never):Bool;

  static function get_isSupported():Bool return true;

  public function new() {
    super();
  }

  override public function connect(name:String):Void {
    super.connect(name);
    if (Connections.connect(this, name)) return;
    super.close();
    throw new flash.errors.ArgumentError("Error #2082: Connect failed because the object is already connected.", 2082);
  }

  override public function close():Void {
    super.close();
    Connections.close(this);
  }

  override public function send(name:String, method:String, ...args:Dynamic):Void {
    if (Connections.send(this, name, method, cast args)) return;
    // Haxe cannot take `super.send` as a value. extract.js turns this into that.
    var playerSend:Dynamic = this.send;
    playerSend.apply(null, ([name, method] : Array<Dynamic>).concat(cast args));
  }

  override public function allowDomain(...domains:Dynamic):Void {
    Connections.allow(this, cast domains);
  }

  override public function allowInsecureDomain(...domains:Dynamic):Void {
    Connections.allow(this, cast domains);
  }
}
