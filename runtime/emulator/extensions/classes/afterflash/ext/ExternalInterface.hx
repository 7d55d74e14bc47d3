package afterflash.ext;

import flash.external.ExternalInterface as Player;

/**
 * Takes the place of flash.external.ExternalInterface, and adds dates, marshallExceptions and a check for cycles.
 * From its superclass it inherits only that `new` throws error 2012, as it does for the player's class.
 * Only this class is put into a movie, so it must use nothing of Haxe's own library and no static initialiser.
 */
@:keep
final class ExternalInterface extends flash.text.TextSnapshot {
  // As in bridge/values.ts and bridge/external-interface.ts.
  static inline var DATE_KEY = "afterflash:date";
  static inline var EXCEPTION_KEY = "afterflash:exception";
  static inline var MARSHALL_EXCEPTIONS = "afterflash:marshallExceptions";
  static inline var MAX_DEPTH = 256;

  static var marshalling:Bool;

  @:flash.property public static var available(get, never):Bool;
  @:flash.property public static var objectID(get, never):String;
  @:flash.property public static var marshallExceptions(get, set):Bool;

  static function get_available():Bool return Player.available;

  static function get_objectID():String return Player.objectID;

  static function get_marshallExceptions():Bool return marshalling;

  static function set_marshallExceptions(value:Bool):Bool {
    Player.call(MARSHALL_EXCEPTIONS, value);
    return marshalling = value;
  }

  public static function addCallback(name:String, closure:Dynamic):Void {
    if (closure == null) return Player.addCallback(name, null);
    Player.addCallback(name, function(...args:Dynamic):Dynamic {
      if (!marshalling) return outgoing(closure.apply(null, incoming(args)), null);
      try {
        return outgoing(closure.apply(null, incoming(args)), null);
      } catch (error:flash.errors.Error) {
        return tagged(EXCEPTION_KEY, untyped error.toString());
      }
    });
  }

  public static function call(name:String, ...args:Dynamic):Dynamic {
    // Most calls have one or two simple arguments, which need no copy.
    var count = args.length;
    if (count == 1 && isSimple(args[0])) return received(Player.call(name, args[0]));
    if (count == 2 && isSimple(args[0]) && isSimple(args[1])) return received(Player.call(name, args[0], args[1]));
    var copy:Array<Dynamic> = outgoing(args, null);
    copy.unshift(name);
    return received((Player.call : Dynamic).apply(null, copy));
  }

  static inline function received(result:Dynamic):Dynamic return isSimple(result) ? result : receivedObject(result);

  static function receivedObject(result:Dynamic):Dynamic {
    if (result == null || !untyped __in__(EXCEPTION_KEY, result)) return incoming(result);
    throw new flash.errors.Error(untyped result[EXCEPTION_KEY]);
  }

  static inline function isSimple(value:Dynamic):Bool return untyped __typeof__(value) != "object";

  static inline function isPlain(value:Dynamic):Bool return untyped __global__["flash.utils.getQualifiedClassName"](value) == "Object";

  static function tagged(key:String, value:Dynamic):Dynamic {
    var object:Dynamic = {};
    untyped object[key] = value;
    return object;
  }

  /** Changes the value in place: nobody else has it yet. */
  static function incoming(value:Dynamic):Dynamic {
    if (value == null || isSimple(value)) return value;
    if (untyped __in__(DATE_KEY, value)) return untyped __new__(Date, value[DATE_KEY]);
    for (key in (untyped __keys__(value) : Array<Dynamic>)) untyped {
      if (!isSimple(value[key])) value[key] = incoming(value[key]);
    }
    return value;
  }

  static function outgoing(value:Dynamic, ancestors:Array<Dynamic>):Dynamic {
    if (value == null || isSimple(value)) return value;
    if (untyped __is__(value, Date)) return tagged(DATE_KEY, value.time);
    var isArray:Bool = untyped __is__(value, Array);
    if (!isArray && !isPlain(value)) return value;

    if (ancestors == null) ancestors = [];
    if (ancestors.length >= MAX_DEPTH || ancestors.indexOf(value) >= 0) {
      throw new flash.errors.Error("A cyclic or too deeply nested value cannot be passed to the page.");
    }
    ancestors.push(value);
    var copy:Dynamic = isArray ? [] : {};
    if (isArray) {
      for (index in 0...(value.length : Int)) copy[index] = outgoing(value[index], ancestors);
    } else {
      for (key in (untyped __keys__(value) : Array<Dynamic>)) untyped copy[key] = outgoing(value[key], ancestors);
    }
    ancestors.pop();
    return copy;
  }
}
