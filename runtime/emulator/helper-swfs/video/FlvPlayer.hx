import flash.Lib;
import flash.events.Event;
import flash.events.NetStatusEvent;
import flash.events.TimerEvent;
import flash.external.ExternalInterface;
import flash.media.Video;
import flash.net.NetConnection;
import flash.net.NetStream;

/** Fills its stage with one FLV. The page pauses it by pausing the whole player. */
class FlvPlayer {
  static function main() {
    var root = Lib.current;
    var connection = new NetConnection();
    connection.connect(null);
    var stream = new NetStream(connection);
    stream.client = {onMetaData: _ -> null};
    var video = new Video(root.loaderInfo.width, root.loaderInfo.height);
    video.attachNetStream(stream);
    root.addChild(video);

    ExternalInterface.addCallback("video.received", () -> stream.bytesLoaded);
    ExternalInterface.addCallback("video.redraw", () -> new TimerEvent(TimerEvent.TIMER).updateAfterEvent());
    ExternalInterface.addCallback("video.seek", (seconds:Float) -> {
      stream.seek(seconds);
      stream.resume();
    });
    root.addEventListener(Event.ENTER_FRAME, _ -> ExternalInterface.call("video.time", stream.time));
    stream.addEventListener(NetStatusEvent.NET_STATUS, (event:NetStatusEvent) -> {
      if (event.info.code == "NetStream.Play.Stop") ExternalInterface.call("video.ended");
    });
    stream.play(root.loaderInfo.url);
  }
}
