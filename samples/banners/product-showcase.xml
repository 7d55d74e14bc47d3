<?xml version="1.0" encoding="utf-8"?>
<presentor>
  <maskwidth>960</maskwidth>
  <maskheight>384</maskheight>
  <buttonmenu type="2" align="BL" offX="48" offY="-12" spacing="6" addsidebuttons="true" autohidesidebuttons="true">true</buttonmenu>
  <addclock align="BR">true</addclock>
  <addpause>true</addpause>
  <fadeoutslidetime>0.5</fadeoutslidetime>
  <default_transition_in>easeOutCubic</default_transition_in>
  <default_transition_start>easeInOutSine</default_transition_start>

  <!-- The wall -->
  <preset nr="1">
    <startXSCALE>0.6</startXSCALE><startYSCALE>0.6</startYSCALE>
  </preset>
  <!-- A product -->
  <preset nr="2">
    <contentatcenter>true</contentatcenter>
    <startX>702</startX><startY>190</startY><delay>0.2</delay>
    <startXSCALE>0.52</startXSCALE><startYSCALE>0.52</startYSCALE>
    <inALPHA>0</inALPHA><intime transition="easeOutBack">1.1</intime><duration>6</duration>
  </preset>
  <!-- Its shadow -->
  <preset nr="3">
    <inFilterDROPSHADOW>distance=26, angle=80, blurX=30, blurY=30, alpha=0.4, quality=2</inFilterDROPSHADOW>
  </preset>
  <!-- Words that rise into place -->
  <preset nr="4">
    <startX>58</startX><inYMOVE>-14</inYMOVE><inALPHA>0</inALPHA><intime>0.7</intime>
  </preset>
  <!-- The name -->
  <preset nr="5">
    <startX>60</startX><startY>66</startY><delay>0.3</delay>
  </preset>
  <!-- A price tag -->
  <preset nr="6">
    <contentatcenter>true</contentatcenter><fontMC>3</fontMC>
    <startX>506</startX><startY>304</startY><delay>1.8</delay>
    <inXSCALE>0</inXSCALE><inYSCALE>0</inYSCALE>
    <inROT>-60</inROT><startROT>-8</startROT>
    <intime transition="easeOutElastic">1.4</intime>
    <textbackground color="0xFFFAF0" roundcorner="12" extraW="28" extraH="6">true</textbackground>
  </preset>
  <!-- A button -->
  <preset nr="7">
    <startX>76</startX><startY>268</startY><delay>1.6</delay>
    <textbackground color="0xFFC15E" roundcorner="6" extraW="32" extraH="18">true</textbackground>
  </preset>
  <texteffectpreset nr="1">
    <parameters>fontframe=1, lettercolor=0xFFFFFF, letterspace=0, dolettersout=false</parameters>
  </texteffectpreset>

  <slide nr="1" duration="7.5" outtime="0.7" fadeout="true" menutiptext="The Nightjar">
    <slideitem filetype="image">
      <preset>1</preset>
      <filename>images/studio-teal.jpg</filename>
    </slideitem>
    <slideitem filetype="image">
      <preset>2,3</preset>
      <filename>images/headphones.png</filename>
      <inROT>-24</inROT><startROT>-8</startROT><endROT>8</endROT><inYMOVE>60</inYMOVE>
    </slideitem>
    <slideitem filetype="text">
      <preset>4</preset>
      <startY>46</startY>
      <showtext><font size="14" color="#9FF0DC"><b>LARK AUDIO · HEADPHONES</b></font></showtext>
    </slideitem>
    <slideitem filetype="texteffect">
      <preset>5</preset><texteffectpreset>1</texteffectpreset>
      <filename>texteffects/effect_five_directions.swf</filename>
      <showtext>The Nightjar</showtext>
      <parameters variationname="Reveal" rescale="3.4"></parameters>
    </slideitem>
    <slideitem filetype="text">
      <preset>4</preset>
      <startY>158</startY><delay>0.9</delay>
      <showtext><font size="18" color="#9FF0DC">•  </font><font size="18" color="#FFFFFF">Forty hours between charges</font></showtext>
    </slideitem>
    <slideitem filetype="text">
      <preset>4</preset>
      <startY>187</startY><delay>1.1</delay>
      <showtext><font size="18" color="#9FF0DC">•  </font><font size="18" color="#FFFFFF">Brass, leather and nothing else</font></showtext>
    </slideitem>
    <slideitem filetype="text">
      <preset>4</preset>
      <startY>216</startY><delay>1.3</delay>
      <showtext><font size="18" color="#9FF0DC">•  </font><font size="18" color="#FFFFFF">Folds flat into a coat pocket</font></showtext>
    </slideitem>
    <slideitem filetype="text">
      <preset>6</preset>
      <showtext><font size="34" color="#1C1836">$189</font></showtext>
    </slideitem>
    <slideitem filetype="text">
      <preset>4,7</preset>
      <link internalslide="true">2</link>
      <showtext><font size="16" color="#2A1800"><b>See the radio »</b></font></showtext>
    </slideitem>
  </slide>

  <slide nr="2" duration="7.5" outtime="0.7" fadeout="true" menutiptext="The Robin">
    <slideitem filetype="image">
      <preset>1</preset>
      <filename>images/studio-blue.jpg</filename>
    </slideitem>
    <slideitem filetype="image">
      <preset>2,3</preset>
      <filename>images/radio.png</filename>
      <inXMOVE>-220</inXMOVE><inROT>14</inROT><startYMOVE>-8</startYMOVE>
    </slideitem>
    <slideitem filetype="text">
      <preset>4</preset>
      <startY>46</startY>
      <showtext><font size="14" color="#B9D4FF"><b>LARK AUDIO · RADIO</b></font></showtext>
    </slideitem>
    <slideitem filetype="texteffect">
      <preset>5</preset><texteffectpreset>1</texteffectpreset>
      <filename>texteffects/effect_boink.swf</filename>
      <showtext>The Robin</showtext>
      <parameters variationname="Extra 1" rescale="3.4"></parameters>
    </slideitem>
    <slideitem filetype="text">
      <preset>4</preset>
      <startY>158</startY><delay>0.9</delay>
      <showtext><font size="18" color="#B9D4FF">•  </font><font size="18" color="#FFFFFF">One dial, and every station on it</font></showtext>
    </slideitem>
    <slideitem filetype="text">
      <preset>4</preset>
      <startY>187</startY><delay>1.1</delay>
      <showtext><font size="18" color="#B9D4FF">•  </font><font size="18" color="#FFFFFF">A five-inch speaker in a steel case</font></showtext>
    </slideitem>
    <slideitem filetype="text">
      <preset>4</preset>
      <startY>216</startY><delay>1.3</delay>
      <showtext><font size="18" color="#B9D4FF">•  </font><font size="18" color="#FFFFFF">Happy on a shelf or a beach</font></showtext>
    </slideitem>
    <slideitem filetype="text">
      <preset>6</preset>
      <showtext><font size="34" color="#1C1836">$129</font></showtext>
    </slideitem>
    <slideitem filetype="text">
      <preset>4,7</preset>
      <link internalslide="true">3</link>
      <showtext><font size="16" color="#2A1800"><b>See the turntable »</b></font></showtext>
    </slideitem>
  </slide>

  <slide nr="3" duration="7.5" outtime="0.7" fadeout="true" menutiptext="The Blackbird">
    <slideitem filetype="image">
      <preset>1</preset>
      <filename>images/studio-plum.jpg</filename>
    </slideitem>
    <slideitem filetype="image">
      <preset>2,3</preset>
      <filename>images/deck.png</filename>
    </slideitem>
    <slideitem filetype="image">
      <preset>2</preset>
      <filename>images/record.png</filename>
      <startX>671</startX><startY>186</startY><delay>0.6</delay>
      <inXSCALE>0.8</inXSCALE><inYSCALE>0.8</inYSCALE><startXSCALE>0.47</startXSCALE><startYSCALE>0.47</startYSCALE>
      <intime>0.7</intime><duration transition="linear">7</duration><endROT>1400</endROT>
    </slideitem>
    <slideitem filetype="image">
      <preset>2</preset>
      <filename>images/tonearm.png</filename>
    </slideitem>
    <slideitem filetype="text">
      <preset>4</preset>
      <startY>46</startY>
      <showtext><font size="14" color="#FFC4D6"><b>LARK AUDIO · TURNTABLE</b></font></showtext>
    </slideitem>
    <slideitem filetype="texteffect">
      <preset>5</preset><texteffectpreset>1</texteffectpreset>
      <filename>texteffects/effect_dna.swf</filename>
      <showtext>The Blackbird</showtext>
      <parameters variationname="Water Wave" rescale="3.4"></parameters>
    </slideitem>
    <slideitem filetype="text">
      <preset>4</preset>
      <startY>158</startY><delay>0.9</delay>
      <showtext><font size="18" color="#FFC4D6">•  </font><font size="18" color="#FFFFFF">A plinth of oiled walnut</font></showtext>
    </slideitem>
    <slideitem filetype="text">
      <preset>4</preset>
      <startY>187</startY><delay>1.1</delay>
      <showtext><font size="18" color="#FFC4D6">•  </font><font size="18" color="#FFFFFF">Belt drive at 33 and 45</font></showtext>
    </slideitem>
    <slideitem filetype="text">
      <preset>4</preset>
      <startY>216</startY><delay>1.3</delay>
      <showtext><font size="18" color="#FFC4D6">•  </font><font size="18" color="#FFFFFF">Plays the records you kept</font></showtext>
    </slideitem>
    <slideitem filetype="text">
      <preset>6</preset>
      <showtext><font size="34" color="#1C1836">$349</font></showtext>
    </slideitem>
    <slideitem filetype="text">
      <preset>4,7</preset>
      <link internalslide="true">1</link>
      <showtext><font size="16" color="#2A1800"><b>See the headphones »</b></font></showtext>
    </slideitem>
  </slide>
</presentor>
