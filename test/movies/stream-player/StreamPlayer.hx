import flash.Lib;
import flash.events.Event;
import flash.events.NetStatusEvent;
import flash.external.ExternalInterface;
import flash.media.SoundTransform;
import flash.media.Video;
import flash.net.NetConnection;
import flash.net.NetStream;
import flash.net.URLLoader;
import flash.net.URLLoaderDataFormat;
import flash.net.URLRequest;

/** A video of 160 by 96 under a magenta bar, steered by the page. It tells `hear` all that its stream says. */
class StreamPlayer {
  static function main() {
    var connection = new NetConnection();
    connection.connect(null);
    var stream = new NetStream(connection);
    var loops = false;
    stream.client = {
      onMetaData: info -> ExternalInterface.call("hear", "onMetaData", info),
      onPlayStatus: info -> ExternalInterface.call("hear", info.code),
    };
    stream.addEventListener(NetStatusEvent.NET_STATUS, (event:NetStatusEvent) -> {
      ExternalInterface.call("hear", event.info.code);
      if (loops && event.info.code == "NetStream.Play.Stop") stream.seek(0);
    });
    var video = new Video(160, 96);
    video.attachNetStream(stream);
    Lib.current.addChild(video);
    var bar = new flash.display.Shape();
    bar.graphics.beginFill(0xff00ff);
    bar.graphics.drawRect(0, 80, 160, 16);
    Lib.current.addChild(bar);

    ExternalInterface.addCallback("start", (url:String, ?paused:Bool) -> {
      stream.play(url);
      if (paused) stream.pause();
    });
    ExternalInterface.addCallback("setPaused", (paused:Bool) -> paused ? stream.pause() : stream.resume());
    ExternalInterface.addCallback("seek", (seconds:Float) -> stream.seek(seconds));
    ExternalInterface.addCallback("end", () -> stream.close());
    ExternalInterface.addCallback("setLooping", (value:Bool) -> loops = value);
    ExternalInterface.addCallback("setVolume", (volume:Float) -> stream.soundTransform = new SoundTransform(volume));
    ExternalInterface.addCallback("read", (name:String) -> Reflect.field(stream, name));
    ExternalInterface.addCallback("download", (url:String) -> {
      var loader = new URLLoader();
      loader.dataFormat = URLLoaderDataFormat.BINARY;
      loader.addEventListener(Event.COMPLETE, _ -> ExternalInterface.call("hear", "downloaded", loader.data.length));
      loader.load(new URLRequest(url));
    });
    ExternalInterface.call("hear", "ready");
  }
}
