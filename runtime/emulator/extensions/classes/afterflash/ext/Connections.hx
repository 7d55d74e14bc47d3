package afterflash.ext;

import flash.external.ExternalInterface as Page;
import flash.net.LocalConnection as Player;
import flash.utils.ByteArray;
import flash.utils.Dictionary;

/**
 * The movie's side of the extension local-connection's protocol.ts, which describes the calls and the values.
 * The last step of a message is a send within the player, which calls the client or raises asyncError.
 */
@:keep
class Connections {
  static inline var CALL = "afterflash:localConnection";
  static inline var MAX_DEPTH = 64;

  static var port:String;
  static var relay:Player;
  /** By connected object: its name. */
  static var names:Dictionary;
  /** By object: the domains that it allows. */
  static var allowed:Dictionary;
  /** The objects that wait for a status, oldest first. */
  static var waiting:Array<Player>;

  static function open():Void {
    if (port != null) return;
    port = Page.call(CALL, "open");
    names = new Dictionary();
    allowed = new Dictionary(true);
    waiting = [];
    relay = new Player();
    relay.addEventListener("status", function(_) {});
    Page.addCallback("afterflash:" + port + ":receive", receive);
    Page.addCallback("afterflash:" + port + ":status", status);
  }

  public static function connect(connection:Player, name:String):Bool {
    open();
    if (!Page.call(CALL, "connect", port, name)) return false;
    untyped names[connection] = name;
    return true;
  }

  public static function close(connection:Player):Void {
    Page.call(CALL, "close", untyped names[connection]);
    untyped __delete__(names, connection);
  }

  public static function allow(connection:Player, domains:Array<Dynamic>):Void {
    open();
    untyped allowed[connection] = domains.concat(allowedBy(connection));
  }

  /** False if the message is the player's own business. */
  public static function send(connection:Player, name:String, method:String, args:Array<Dynamic>):Bool {
    if (!Page.call(CALL, "leavesPlayer", name, method)) return false;
    open();
    var packed = pack(args, []);
    waiting.push(connection);
    Page.call(CALL, "send", port, name, method, packed);
    return true;
  }

  static function status(level:String):Void {
    waiting.shift().dispatchEvent(new flash.events.StatusEvent("status", false, false, null, level));
  }

  static function receive(name:String, method:String, packed:Dynamic, otherDomain:String):Void {
    if (otherDomain != null && !allows(name, otherDomain)) return;
    (relay.send : Dynamic).apply(null, ([name, method] : Array<Dynamic>).concat(unpack(packed)));
  }

  static function allowedBy(connection:Player):Array<Dynamic> {
    var domains:Array<Dynamic> = untyped allowed[connection];
    return domains == null ? [] : domains;
  }

  static function allows(name:String, domain:String):Bool {
    for (connection in (untyped __keys__(names) : Array<Dynamic>)) untyped {
      if (names[connection] != name) continue;
      for (given in allowedBy(connection)) {
        if (given == "*" || __global__["String"](given).toLowerCase() == domain) return true;
      }
    }
    return false;
  }

  static inline function isPlain(value:Dynamic):Bool return untyped __global__["flash.utils.getQualifiedClassName"](value) == "Object";

  static function pack(value:Dynamic, ancestors:Array<Dynamic>):Dynamic {
    var type:String = untyped __typeof__(value);
    if (type == "string") return untyped ".".concat(value);
    if (type == "xml") return (["xml", pack(value.toXMLString(), ancestors)] : Array<Dynamic>);
    if (type == "function" || untyped __is__(value, flash.display.DisplayObject)) return untyped __global__["undefined"];
    if (value == null || type != "object") return value;
    if (untyped __is__(value, Date)) return (["date", value.time] : Array<Dynamic>);
    if (ancestors.length >= MAX_DEPTH || ancestors.indexOf(value) >= 0) return untyped __global__["undefined"];

    var isArray:Bool = untyped __is__(value, Array);
    var fields:Dynamic = value;
    if (!isArray && !isPlain(value)) {
      // The player knows an instance's public fields, and its alias.
      var bytes = new ByteArray();
      bytes.writeObject(value);
      bytes.position = 0;
      fields = bytes.readObject();
      if (!isPlain(fields)) return (["amf", [for (index in 0...(untyped bytes.length : Int)) bytes[index]]] : Array<Dynamic>);
    }
    var packed:Array<Dynamic> = isArray ? ["array", value.length] : ["object", 0];
    ancestors.push(value);
    for (key in (untyped __keys__(fields) : Array<Dynamic>)) untyped {
      if (!isArray && __typeof__(fields[key]) == "function") continue;
      packed.push(".".concat(key));
      packed.push(pack(fields[key], ancestors));
    }
    ancestors.pop();
    return packed;
  }

  static function unpack(packed:Dynamic):Dynamic {
    if (untyped __typeof__(packed) == "string") return packed.substr(1);
    if (packed == null || untyped __typeof__(packed) != "object") return packed;
    var kind:String = packed[0];
    if (kind == "date") return untyped __new__(Date, packed[1]);
    if (kind == "xml") return new flash.xml.XML(unpack(packed[1]));
    if (kind == "amf") {
      var bytes = new ByteArray();
      for (byte in (packed[1] : Array<Dynamic>)) bytes.writeByte(byte);
      bytes.position = 0;
      return bytes.readObject();
    }
    var value:Dynamic = kind == "array" ? untyped __new__(Array, packed[1]) : {};
    var index = 2;
    while (index < (packed.length : Int)) {
      untyped value[unpack(packed[index])] = unpack(packed[index + 1]);
      index += 2;
    }
    return value;
  }
}
