import flash.Lib;
import flash.events.KeyboardEvent;
import flash.events.MouseEvent;
import flash.external.ExternalInterface;

/** Three fields down the right side, and a red square of 50 at the top left. It tells the page what it notices. */
class Form {
  static function main() {
    var root = Lib.current;
    var stage = root.stage;
    stage.scaleMode = NO_SCALE;
    stage.align = TOP_LEFT;
    root.graphics.beginFill(0xff0000);
    root.graphics.drawRect(0, 0, 50, 50);
    for (index in 0...3) {
      var field = new flash.text.TextField();
      field.type = INPUT;
      field.x = 120;
      field.y = index * 30;
      field.width = 70;
      field.height = 25;
      field.addEventListener("focusIn", function(_) tell("field " + index));
      root.addChild(field);
    }
    stage.addEventListener("mouseDown", function(event:MouseEvent) tell('press ${event.stageX} ${event.stageY}'));
    stage.addEventListener("click", function(_) tell("click"));
    stage.addEventListener("keyDown", function(event:KeyboardEvent) tell("key " + event.keyCode));
    tell('size ${stage.stageWidth} ${stage.stageHeight}');
  }

  static function tell(what:String) {
    ExternalInterface.call("onNoticed", ExternalInterface.objectID, what);
  }
}
