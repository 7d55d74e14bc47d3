import flash.Lib;
import flash.display.Sprite;
import flash.external.ExternalInterface;
import flash.net.FileReference;
import flash.net.FileReferenceList;
import flash.net.URLRequest;
import flash.printing.PrintJob;

/** A click chooses a file. The page then has it uploaded, or has two pages printed. */
class Office {
  static function main() {
    var list = new FileReferenceList();
    var log = (text:String) -> ExternalInterface.call("log", text);
    Lib.current.stage.addEventListener("click", _ -> list.browse());
    list.addEventListener("select", _ -> {
      var file:FileReference = list.fileList[0];
      for (type in ["open", "complete", "ioError"]) file.addEventListener(type, event -> log(event.type));
      file.addEventListener("progress", event -> log("progress " + event.bytesLoaded));
      file.addEventListener("httpStatus", event -> log("httpStatus " + event.status));
      file.addEventListener("uploadCompleteData", event -> log("answer " + event.data));
      log("chose " + file.name);
    });
    ExternalInterface.addCallback("upload", (url:String) -> {
      var request = new URLRequest(url);
      request.method = "POST";
      request.data = new flash.net.URLVariables("album=summer");
      list.fileList[0].upload(request, "photo");
    });
    ExternalInterface.addCallback("print", () -> {
      var job = new PrintJob();
      if (!job.start()) return;
      job.addPage(sheet(0xff0000, 72));
      job.addPage(sheet(0x0000ff, job.pageWidth));
      job.send();
    });
  }

  static function sheet(colour:Int, width:Float):Sprite {
    var sprite = new Sprite();
    sprite.graphics.beginFill(colour);
    sprite.graphics.drawRect(10, 10, width, 36);
    return sprite;
  }
}
