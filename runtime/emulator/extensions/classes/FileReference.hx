import afterflash.ext.Uploads;

/** Takes the place of flash.net.FileReference, whose `upload` does nothing. */
@:keep
class FileReference extends flash.net.FileReference {
  public function new() {
    super();
  }

  override public function upload(request:flash.net.URLRequest, field:String = "Filedata", test:Bool = false):Void {
    Uploads.start(this, request, field);
  }

  override public function cancel():Void {
    Uploads.cancel(this);
  }
}
