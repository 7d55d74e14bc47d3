package afterflash.ext;

import flash.events.DataEvent;
import flash.events.Event;
import flash.events.ProgressEvent;
import flash.net.FileReference as File;
import flash.net.URLLoader;
import flash.net.URLRequest;
import flash.utils.ByteArray;
import flash.utils.Dictionary;

/** Posts a chosen file through a URLLoader, as the form that the plugin sent. */
@:keep
class Uploads {
  static inline var FIRST = 0x7fffffff;

  /** By file: the loader of its upload. */
  static var running:Dictionary;

  public static function cancel(file:File):Void {
    if (running != null) untyped __delete__(running, file);
  }

  public static function start(file:File, request:URLRequest, field:String):Void {
    var content = contentOf(file);
    var loader = new URLLoader();
    if (running == null) running = new Dictionary();
    untyped running[file] = loader;
    var tell = function(event:Event):Void {
      if (untyped running[file] == loader) file.dispatchEvent(event);
    };
    var finish = function(events:Array<Event>):Void {
      if (untyped running[file] != loader) return;
      cancel(file);
      for (event in events) file.dispatchEvent(event);
    };
    loader.addEventListener("httpStatus", function(event:Dynamic) if (event.status >= 300) tell(event));
    loader.addEventListener("ioError", function(_) {
      finish([new flash.events.IOErrorEvent("ioError", false, false, "Error #2038: File I/O Error. URL: " + request.url, 2038)]);
    });
    loader.addEventListener("complete", function(_) {
      tell(new ProgressEvent("progress", false, false, content.length, content.length));
      var events = [new Event("complete")];
      if (loader.data != "") events.push(new DataEvent("uploadCompleteData", false, false, loader.data));
      finish(events);
    });
    loader.load(formOf(request, field, file.name, content));
    untyped __global__["flash.utils.setTimeout"](function() tell(new Event("open")), 0);
  }

  /** The player raises the events of `load` before it returns. They are none of the movie's business. */
  static function contentOf(file:File):ByteArray {
    var hide = function(event:Event):Void event.stopImmediatePropagation();
    // This throws if no file has been chosen.
    if (file.size == 0) return new ByteArray();
    for (type in ["open", "progress", "complete"]) file.addEventListener(type, hide, false, FIRST);
    file.load();
    for (type in ["open", "progress", "complete"]) file.removeEventListener(type, hide);
    return file.data;
  }

  static inline function text(value:Dynamic):String return untyped __global__["String"](value);

  static function quoted(name:String):String {
    return '"' + name.split('"').join("%22").split("\r").join("%0D").split("\n").join("%0A") + '"';
  }

  static function formOf(request:URLRequest, field:String, name:String, content:ByteArray):URLRequest {
    var boundary = "----------" + text(untyped __global__["Math"].random()).substr(2);
    var body = new ByteArray();
    var head = "--" + boundary + "\r\nContent-Disposition: form-data; name=";
    var add = function(key:String, value:String):Void body.writeUTFBytes(head + quoted(key) + "\r\n\r\n" + value + "\r\n");
    var url = request.url;
    var variables:Dynamic = request.data;
    add("Filename", name);
    if (variables != null && request.method != "POST") {
      url += (url.indexOf("?") < 0 ? "?" : "&") + text(variables);
    } else if (variables != null && untyped __is__(variables, flash.net.URLVariables)) {
      for (key in (untyped __keys__(variables) : Array<Dynamic>)) add(text(key), text(untyped variables[key]));
    }
    body.writeUTFBytes(head + quoted(field) + "; filename=" + quoted(name) + "\r\nContent-Type: application/octet-stream\r\n\r\n");
    body.writeBytes(content);
    body.writeUTFBytes("\r\n");
    add("Upload", "Submit Query");
    body.writeUTFBytes("--" + boundary + "--");

    var form = new URLRequest(url);
    form.method = "POST";
    form.contentType = "multipart/form-data; boundary=" + boundary;
    form.data = body;
    return form;
  }
}
