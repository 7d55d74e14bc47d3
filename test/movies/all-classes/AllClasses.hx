import flash.Lib;
import flash.display.Loader;
import flash.net.URLRequest;
import flash.system.ApplicationDomain;
import flash.system.LoaderContext;

/**
 * Names every class that Afterflash replaces, and traces its own file's name with those that are not the player's.
 * A test takes a class out by misspelling its name in the file. The flashVar `children` lists movies to load.
 */
class AllClasses {
  static function main() {
    var classes:Array<() -> Dynamic> = [
      () -> untyped __global__["flash.external.ExternalInterface"],
      () -> untyped __global__["flash.net.FileReference"],
      () -> untyped __global__["flash.net.LocalConnection"],
      () -> untyped __global__["flash.net.NetStream"],
      () -> untyped __global__["flash.printing.PrintJob"],
    ];
    var names = "flash.external.ExternalInterface flash.net.FileReference flash.net.LocalConnection flash.net.NetStream flash.printing.PrintJob upload connect addPage".split(" ");
    var found = [
      for (index in 0...classes.length) {
        if (!ApplicationDomain.currentDomain.hasDefinition(names[index])) "-";
        else classes[index]() == ApplicationDomain.currentDomain.getDefinition(names[index]) ? "player" : "ours";
      }
    ];
    var info = Lib.current.loaderInfo;
    Lib.trace(info.url.split("/").pop() + " " + found.join(" "));
    var children:String = info.parameters.children;
    if (children != null) for (child in children.split(",")) {
      var loader = new Loader();
      Lib.current.addChild(loader);
      loader.load(new URLRequest(child), new LoaderContext(false, new ApplicationDomain(null)));
    }
  }
}
