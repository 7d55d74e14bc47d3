<?xml version="1.0" encoding="utf-8"?>
<presentor>
  <maskwidth>960</maskwidth>
  <maskheight>384</maskheight>
  <buttonmenu type="1" align="BL" offX="44" offY="-14" addsidebuttons="true" autohidesidebuttons="true">true</buttonmenu>
  <addclock align="BR">true</addclock>
  <addpause>true</addpause>
  <fadeoutslidetime>0.4</fadeoutslidetime>
  <default_transition_in>easeOutCubic</default_transition_in>
  <default_transition_start>linear</default_transition_start>

  <!-- The backdrop -->
  <preset nr="1">
    <filename>images/ribbons.jpg</filename>
    <startXSCALE>0.6</startXSCALE><startYSCALE>0.6</startYSCALE>
  </preset>
  <!-- A headline -->
  <preset nr="2">
    <startX>56</startX><startY>84</startY><delay>0.2</delay>
  </preset>
  <!-- The words under it -->
  <preset nr="3">
    <startX>54</startX><startY>164</startY><delay>0.8</delay>
    <inYMOVE>-14</inYMOVE><inALPHA>0</inALPHA><intime>0.8</intime>
    <textfieldwidth>340</textfieldwidth>
  </preset>
  <!-- The small line above it -->
  <preset nr="4">
    <startX>54</startX><startY>56</startY>
    <fontMC>0</fontMC><inALPHA>0</inALPHA><intime>0.6</intime>
  </preset>
  <!-- A ball that runs along its track and back -->
  <preset nr="5">
    <filename>images/orb.png</filename><contentatcenter>true</contentatcenter>
    <startXSCALE>0.4</startXSCALE><startYSCALE>0.4</startYSCALE>
    <inX>614</inX><startX>850</startX><outX>614</outX><duration>0.8</duration>
  </preset>
  <!-- A track and its label -->
  <preset nr="6">
    <startX>470</startX><textfieldwidth>420</textfieldwidth>
    <textbackground color="0x0C0A1A" alpha="0.7" roundcorner="24" extraW="36" extraH="28">true</textbackground>
  </preset>
  <!-- A small picture -->
  <preset nr="7">
    <startXSCALE>0.5</startXSCALE><startYSCALE>0.5</startYSCALE>
    <intime transition="linear">1.6</intime><duration>3.2</duration><outtime transition="linear">1.2</outtime>
  </preset>
  <!-- A word under a filter -->
  <preset nr="8">
    <fontMC>3</fontMC><contentatcenter>true</contentatcenter>
    <inALPHA>0</inALPHA><intime>1</intime><duration transition="easeInOutSine">3</duration>
  </preset>
  <texteffectpreset nr="1">
    <parameters>fontframe=3, lettercolor=0xFFFFFF, letterspace=0.4, dolettersout=false</parameters>
  </texteffectpreset>
  <texteffectpreset nr="2">
    <parameters>fontframe=3, fixXpos=true, fixYpos=true, doloop=true, pause1=50, pause2=6</parameters>
  </texteffectpreset>

  <slide nr="1" duration="7.5" outtime="0.5" fadeout="true" menutiptext="Motion">
    <slideitem filetype="image"><preset>1</preset></slideitem>
    <slideitem filetype="text">
      <preset>4</preset>
      <showtext><font size="16" color="#FFC15E">MOTION</font></showtext>
    </slideitem>
    <slideitem filetype="texteffect">
      <preset>2</preset><texteffectpreset>1</texteffectpreset>
      <filename>texteffects/effect_boink.swf</filename>
      <showtext>EVERY CURVE</showtext>
      <parameters variationname="Big Boink" rescale="2.7"></parameters>
    </slideitem>
    <slideitem filetype="text">
      <preset>3</preset>
      <showtext><font size="19" color="#E4DDFF">Items come in, stay and go out along <b>42 transitions</b>, under the names that your XML already uses.</font></showtext>
    </slideitem>
    <slideitem filetype="text">
      <preset>6</preset>
      <startY>58</startY>
      <showtext><font size="15" color="#E4DDFF">easeOutQuad</font></showtext>
    </slideitem>
    <slideitem filetype="image">
      <preset>5</preset>
      <startY>68</startY>
      <intime transition="easeOutQuad">3</intime><outtime transition="easeOutQuad">3</outtime>
    </slideitem>
    <slideitem filetype="text">
      <preset>6</preset>
      <startY>116</startY>
      <showtext><font size="15" color="#E4DDFF">easeOutExpo</font></showtext>
    </slideitem>
    <slideitem filetype="image">
      <preset>5</preset>
      <startY>126</startY>
      <intime transition="easeOutExpo">3</intime><outtime transition="easeOutExpo">3</outtime>
    </slideitem>
    <slideitem filetype="text">
      <preset>6</preset>
      <startY>174</startY>
      <showtext><font size="15" color="#E4DDFF">easeOutBack</font></showtext>
    </slideitem>
    <slideitem filetype="image">
      <preset>5</preset>
      <startY>184</startY>
      <intime transition="easeOutBack">3</intime><outtime transition="easeOutBack">3</outtime>
    </slideitem>
    <slideitem filetype="text">
      <preset>6</preset>
      <startY>232</startY>
      <showtext><font size="15" color="#E4DDFF">easeOutElastic</font></showtext>
    </slideitem>
    <slideitem filetype="image">
      <preset>5</preset>
      <startY>242</startY>
      <intime transition="easeOutElastic">3</intime><outtime transition="easeOutElastic">3</outtime>
    </slideitem>
    <slideitem filetype="text">
      <preset>6</preset>
      <startY>290</startY>
      <showtext><font size="15" color="#E4DDFF">easeOutBounce</font></showtext>
    </slideitem>
    <slideitem filetype="image">
      <preset>5</preset>
      <startY>300</startY>
      <intime transition="easeOutBounce">3</intime><outtime transition="easeOutBounce">3</outtime>
    </slideitem>
  </slide>

  <slide nr="2" duration="7.5" outtime="0.5" fadeout="true" menutiptext="Masks">
    <slideitem filetype="image"><preset>1</preset></slideitem>
    <slideitem filetype="text">
      <preset>4</preset>
      <showtext><font size="16" color="#FFC15E">MASKS</font></showtext>
    </slideitem>
    <slideitem filetype="texteffect">
      <preset>2</preset><texteffectpreset>1</texteffectpreset>
      <filename>texteffects/effect_bump.swf</filename>
      <showtext>SEVEN REVEALS</showtext>
      <parameters variationname="Reverse Wipe" rescale="2.7"></parameters>
    </slideitem>
    <slideitem filetype="text">
      <preset>3</preset>
      <showtext><font size="19" color="#E4DDFF">Soft edges, circles, squares and bars, in <b>four sequences</b>, on the way in and on the way out.</font></showtext>
    </slideitem>
    <slideitem filetype="image">
      <preset>7</preset>
      <filename>images/tile-forest.jpg</filename>
      <startX>450</startX><startY>26</startY><delay>0.3</delay>
      <inmask elementsize="28" sequence="3">4</inmask><outmask elementsize="28" sequence="3">4</outmask>
    </slideitem>
    <slideitem filetype="image">
      <preset>7</preset>
      <filename>images/tile-dunes.jpg</filename>
      <startX>602</startX><startY>26</startY><delay>0.55</delay>
      <inmask elementsize="14">6</inmask><outmask elementsize="14">6</outmask>
    </slideitem>
    <slideitem filetype="image">
      <preset>7</preset>
      <filename>images/tile-planet.jpg</filename>
      <startX>754</startX><startY>26</startY><delay>0.8</delay>
      <inmask elementsize="20" sequence="1">5</inmask><outmask elementsize="20" sequence="1">5</outmask>
    </slideitem>
    <slideitem filetype="image">
      <preset>7</preset>
      <filename>images/tile-city.jpg</filename>
      <startX>526</startX><startY>198</startY><delay>1.05</delay>
      <inmask elementsize="16">7</inmask><outmask elementsize="16">7</outmask>
    </slideitem>
    <slideitem filetype="image">
      <preset>7</preset>
      <filename>images/tile-coast.jpg</filename>
      <startX>678</startX><startY>198</startY><delay>1.3</delay>
      <inmask>3</inmask><outmask>3</outmask>
    </slideitem>
  </slide>

  <slide nr="3" duration="7.5" outtime="0.5" fadeout="true" menutiptext="Filters">
    <slideitem filetype="image"><preset>1</preset></slideitem>
    <slideitem filetype="text">
      <preset>4</preset>
      <showtext><font size="16" color="#FFC15E">FILTERS</font></showtext>
    </slideitem>
    <slideitem filetype="texteffect">
      <preset>2</preset><texteffectpreset>1</texteffectpreset>
      <filename>texteffects/effect_double.swf</filename>
      <showtext>LIGHT AND DEPTH</showtext>
      <parameters variationname="Milky" rescale="2.7"></parameters>
    </slideitem>
    <slideitem filetype="text">
      <preset>3</preset>
      <showtext><font size="19" color="#E4DDFF">Blur, glow, bevel and drop shadow, <b>tweened</b> from one point to the next.</font></showtext>
    </slideitem>
    <slideitem filetype="text">
      <preset>8</preset>
      <startX>590</startX><startY>118</startY><delay>0.3</delay>
      <inFilterBLUR>blurX=0, blurY=0, quality=2</inFilterBLUR><endFilterBLUR>blurX=14, blurY=2</endFilterBLUR>
      <showtext><font size="60" color="#FFFFFF">BLUR</font></showtext>
    </slideitem>
    <slideitem filetype="text">
      <preset>8</preset>
      <startX>800</startX><startY>118</startY><delay>0.5</delay>
      <inFilterGLOW>color=0xFF4FA8, blurX=2, blurY=2, quality=2</inFilterGLOW><endFilterGLOW>blurX=26, blurY=26, strength=3</endFilterGLOW>
      <showtext><font size="60" color="#FFFFFF">GLOW</font></showtext>
    </slideitem>
    <slideitem filetype="text">
      <preset>8</preset>
      <startX>590</startX><startY>248</startY><delay>0.7</delay>
      <inFilterBEVEL>distance=2, blurX=3, blurY=3, highlightAlpha=0.8, angle=-90, shadowColor=0x6E2A00</inFilterBEVEL><endFilterBEVEL>angle=60</endFilterBEVEL>
      <showtext><font size="60" color="#FFB03A">BEVEL</font></showtext>
    </slideitem>
    <slideitem filetype="text">
      <preset>8</preset>
      <startX>800</startX><startY>248</startY><delay>0.9</delay>
      <inFilterDROPSHADOW>distance=0, blurX=2, blurY=2, color=0x0C0A1A</inFilterDROPSHADOW><endFilterDROPSHADOW>distance=14, blurX=8, blurY=8</endFilterDROPSHADOW>
      <showtext><font size="60" color="#7FE3C4">SHADOW</font></showtext>
    </slideitem>
  </slide>

  <slide nr="4" duration="9" outtime="0.5" fadeout="true" menutiptext="Text effects">
    <slideitem filetype="image"><preset>1</preset></slideitem>
    <slideitem filetype="text">
      <preset>4</preset>
      <showtext><font size="16" color="#FFC15E">TEXT EFFECTS</font></showtext>
    </slideitem>
    <slideitem filetype="texteffect">
      <preset>2</preset><texteffectpreset>1</texteffectpreset>
      <filename>texteffects/effect_five_directions.swf</filename>
      <showtext>LOST? REDRAWN.</showtext>
      <parameters variationname="Lightrayish" rescale="2.7"></parameters>
    </slideitem>
    <slideitem filetype="text">
      <preset>3</preset>
      <showtext><font size="19" color="#E4DDFF">When an effect's movie is missing from the archive, a <b>built-in effect</b> stands in.</font></showtext>
    </slideitem>
    <slideitem filetype="texteffect">
      <texteffectpreset>2</texteffectpreset>
      <filename>texteffects/effect_dna.swf</filename>
      <startX>700</startX><startY>92</startY><delay>0.4</delay>
      <showtext>A DOUBLE HELIX</showtext>
      <parameters variationname="Default" rescale="1.9">lettercolor=0x7FE3C4</parameters>
    </slideitem>
    <slideitem filetype="texteffect">
      <texteffectpreset>2</texteffectpreset>
      <filename>texteffects/effect_bump.swf</filename>
      <startX>700</startX><startY>186</startY><delay>0.9</delay>
      <showtext>A PULSE OF LIGHT</showtext>
      <parameters variationname="Pulse Residue" rescale="1.9">lettercolor=0x8FC7FF</parameters>
    </slideitem>
    <slideitem filetype="texteffect">
      <texteffectpreset>2</texteffectpreset>
      <filename>texteffects/effect_boink.swf</filename>
      <startX>700</startX><startY>280</startY><delay>1.4</delay>
      <showtext>A HARD LANDING</showtext>
      <parameters variationname="Banzai" rescale="1.9">lettercolor=0xFFFFFF</parameters>
    </slideitem>
  </slide>
</presentor>
