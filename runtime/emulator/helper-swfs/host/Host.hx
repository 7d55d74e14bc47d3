import flash.Lib;
import flash.display.DisplayObject;
import flash.display.DisplayObjectContainer;
import flash.display.Loader;
import flash.events.Event;
import flash.events.TimerEvent;
import flash.external.ExternalInterface;
import flash.geom.Matrix;
import flash.net.URLRequest;
import flash.system.ApplicationDomain;
import flash.system.LoaderContext;
import flash.text.TextField;

typedef Variable = {name:String, value:Dynamic};

typedef ChildMovie = {url:String, variables:Array<Variable>, matrix:Array<Float>};

/** Stands where Presentor stood: a stage of the banner's size, with one movie in a Loader. */
class Host {
  static var loader = new Loader();
  static var status = "loading";

  static function main() {
    var child:ChildMovie = ExternalInterface.call("host.child");
    ExternalInterface.addCallback("host.status", () -> status);
    ExternalInterface.addCallback("host.place", place);
    ExternalInterface.addCallback("host.covers", (x:Float, y:Float) -> loader.hitTestPoint(x, y, true));
    ExternalInterface.addCallback("host.bounds", bounds);
    ExternalInterface.addCallback("host.text", () -> textIn(loader.content));

    // Before the child movie reaches the stage, and again after its first frame, whose script may have reset them.
    loader.addEventListener(Event.ADDED, (event:Event) -> {
      var added:DisplayObject = event.target;
      if (added.parent == loader) offer(added, child.variables);
    });
    loader.contentLoaderInfo.addEventListener(Event.INIT, _ -> {
      offer(loader.content, child.variables);
      status = "started";
    });
    loader.contentLoaderInfo.addEventListener("ioError", _ -> status = "failed");
    place(child.matrix);
    Lib.current.addChild(loader);
    // In a domain of its own, so that none of its classes is mistaken for one of ours.
    loader.load(new URLRequest(child.url), new LoaderContext(false, new ApplicationDomain(null)));
  }

  static function offer(content:Dynamic, variables:Array<Variable>) {
    for (variable in variables) {
      try {
        if (peek(content, variable.name) != variable.value) untyped content[variable.name] = variable.value;
      } catch (_:flash.errors.Error) {
        // A sealed class refuses the names that it does not declare. It still has the query string.
      }
    }
  }

  static function peek(content:Dynamic, name:String):Dynamic {
    // Reading fails for a property that has only a setter.
    return try untyped content[name] catch (_:flash.errors.Error) null;
  }

  static function place(matrix:Array<Float>) {
    loader.transform.matrix = new Matrix(matrix[0], matrix[1], matrix[2], matrix[3], matrix[4], matrix[5]);
    // The one way to ask for a redraw between two frames.
    new TimerEvent(TimerEvent.TIMER).updateAfterEvent();
  }

  static function bounds():Array<Float> {
    var box = loader.getBounds(loader);
    return [box.x, box.y, box.width, box.height];
  }

  static function textIn(object:DisplayObject):String {
    var field = Lib.as(object, TextField);
    if (field != null) return field.text;
    var container = Lib.as(object, DisplayObjectContainer);
    var text = "";
    if (container != null) for (index in 0...container.numChildren) text += textIn(container.getChildAt(index));
    return text;
  }
}
