import flash.events.Event;

/** Takes the place of flash.net.FileReferenceList, so that its file is one of ours. Like Ruffle's, it picks one. */
@:keep
class FileReferenceList extends flash.events.EventDispatcher {
  @:flash.property public var fileList(get, never):Array<FileReference>;

  var afterflashFiles:Array<FileReference>;

  public function new() {
    super();
  }

  inline function get_fileList():Array<FileReference> return afterflashFiles;

  public function browse(filters:Array<flash.net.FileFilter> = null):Bool {
    var file = new FileReference();
    afterflashFiles = [];
    file.addEventListener("select", function(_) {
      afterflashFiles = [file];
      dispatchEvent(new Event("select"));
    });
    file.addEventListener("cancel", function(_) dispatchEvent(new Event("cancel")));
    return file.browse(filters);
  }
}
