import flash.events.NetStatusEvent;
import flash.events.TimerEvent;
import flash.external.ExternalInterface;
import flash.media.SoundTransform;
import flash.net.NetConnection;
import flash.utils.Timer;

/**
 * As Ruffle declares it. It refuses an override whose return type differs, and it gives these none:
 * https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/avm2/globals/flash/net/NetStream.as.
 * Checked by "an MP4 plays, pauses, seeks and ends".
 */
@:native("flash.net.NetStream")
extern class CoreStream extends flash.events.EventDispatcher {
  var bufferLength:Float;
  var bufferTime:Float;
  var client:Dynamic;
  var soundTransform:SoundTransform;
  var time:Float;
  function new(connection:NetConnection, peer:String);
  function close():Dynamic;
  function pause():Dynamic;
  function play(...args:Dynamic):Dynamic;
  function resume():Dynamic;
  function seek(seconds:Float):Dynamic;
  function togglePause():Dynamic;
}

/**
 * Takes the place of flash.net.NetStream, and forwards to ../video/stream-control.ts. Only this class is put
 * into a movie, so it uses nothing of Haxe's library. Its own members have names that no subclass will have.
 */
@:keep
class NetStream extends CoreStream {
  static inline var STREAM_CALL = "afterflash:stream";
  static inline var POLL_MILLISECONDS = 30;
  static inline var FIRST_PRIORITY = 0x7fffffff;

  var afterflashId:Dynamic;
  var afterflashTimer:Timer;
  var afterflashStatus:NetStatusEvent;
  var afterflashSound:SoundTransform;
  var afterflashBufferTime:Float;

  public function new(connection:NetConnection, ?peer:String) {
    super(connection, peer == null ? "connectToFMS" : peer);
    afterflashSound = new SoundTransform();
    afterflashBufferTime = 0.1;
    afterflashId = afterflashAsk("create", null);
    afterflashTimer = new Timer(POLL_MILLISECONDS);
    afterflashTimer.addEventListener(TimerEvent.TIMER, afterflashPoll);
    addEventListener(NetStatusEvent.NET_STATUS, afterflashHear, false, FIRST_PRIORITY);
  }

  override public function play(...args:Dynamic):Dynamic {
    // Without a name, the movie means to append the bytes itself.
    if (args[0] != null) afterflashSend("play", untyped __global__["String"](args[0]));
    return untyped __global__["undefined"];
  }

  override public function close():Dynamic return afterflashSend("close", null);

  override public function pause():Dynamic return afterflashSend("pause", null);

  override public function resume():Dynamic return afterflashSend("resume", null);

  override public function togglePause():Dynamic return afterflashSend("togglePause", null);

  override public function seek(seconds:Float):Dynamic return afterflashSend("seek", seconds);

  @:getter(time) function getTime():Float return afterflashAsk("time", null);

  @:getter(bufferLength) function getBufferLength():Float return afterflashAsk("bufferLength", null);

  @:getter(bufferTime) function getBufferTime():Float return afterflashBufferTime;

  @:setter(bufferTime) function setBufferTime(seconds:Float):Dynamic {
    return afterflashSend("bufferTime", afterflashBufferTime = seconds);
  }

  @:getter(soundTransform) function getSoundTransform():SoundTransform {
    return new SoundTransform(afterflashSound.volume, afterflashSound.pan);
  }

  @:setter(soundTransform) function setSoundTransform(sound:SoundTransform):Dynamic {
    afterflashSound = new SoundTransform(sound.volume, sound.pan);
    return afterflashSend("volume", sound.volume);
  }

  function afterflashAsk(event:String, value:Dynamic):Dynamic {
    return ExternalInterface.call(STREAM_CALL, afterflashId, event, value, super.time);
  }

  function afterflashPoll(_:TimerEvent):Void afterflashSend("poll", null);

  /** Ruffle's own status events go to the page, and no further. */
  function afterflashHear(event:NetStatusEvent):Void {
    if (event == afterflashStatus) return;
    event.stopImmediatePropagation();
    afterflashSend("coreStatus", event.info.code);
  }

  function afterflashSend(event:String, value:Dynamic):Dynamic {
    var command:Dynamic = afterflashAsk(event, value);
    while (command != null) {
      var name:Dynamic = command[0];
      var argument:Dynamic = command[1];
      if (name == "play") super.play(argument);
      else if (name == "pause") super.pause();
      else if (name == "resume") super.resume();
      else if (name == "seek") super.seek(argument);
      else if (name == "poll") argument ? afterflashTimer.start() : afterflashTimer.stop();
      else if (name == "status" || name == "as3Status") dispatchEvent(afterflashStatus = new NetStatusEvent(NetStatusEvent.NET_STATUS, false, false, argument));
      else if (name == "callback" && untyped __in__(argument, client)) untyped client[argument](command[2]);
      else if (name == "playStatus" && untyped __in__("onPlayStatus", client)) untyped client.onPlayStatus(argument);
      command = afterflashAsk(event == "poll" ? event : "next", null);
    }
    return untyped __global__["undefined"];
  }
}
