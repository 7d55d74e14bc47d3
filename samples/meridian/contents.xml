<?xml version="1.0" encoding="utf-8"?>
<presentor>
  <order>1,2,3,4</order>
  <maskwidth>960</maskwidth>
  <maskheight>384</maskheight>
  <buttonmenu type="1" align="BR" offX="-8" offY="-6"
    addsidebuttons="true" autohidesidebuttons="true">true</buttonmenu>
  <addclock align="TR">true</addclock>
  <addpause>true</addpause>
  <addmute align="TR" offX="-32">true</addmute>
  <pausevideos>true</pausevideos>
  <fadeoutslidetime>0.6</fadeoutslidetime>
  <default_transition_in>easeOutCubic</default_transition_in>
  <default_transition_start>linear</default_transition_start>

  <!-- A picture that slowly zooms -->
  <preset nr="1">
    <contentatcenter>true</contentatcenter>
    <startX>480</startX><startY>192</startY>
    <startXSCALE>0.6</startXSCALE><startYSCALE>0.6</startYSCALE>
    <endXSCALE>0.65</endXSCALE><endYSCALE>0.65</endYSCALE>
    <duration>10</duration>
  </preset>
  <!-- The shade under the words -->
  <preset nr="2">
    <filename>images/shade.png</filename>
    <startWIDTH>620</startWIDTH><startHEIGHT>250</startHEIGHT>
    <endWIDTH>620</endWIDTH><endHEIGHT>250</endHEIGHT>
    <duration>10</duration>
  </preset>
  <!-- Words that slide in, and fade before the next slide -->
  <preset nr="3">
    <startX>56</startX><inXMOVE>-30</inXMOVE>
    <inALPHA>0</inALPHA><outALPHA>0</outALPHA>
    <intime>0.9</intime><duration>6.4</duration><outtime>0.6</outtime>
    <textfieldwidth>520</textfieldwidth>
  </preset>
  <!-- The line above a headline -->
  <preset nr="4">
    <fontMC>2</fontMC><startY>58</startY><delay>0.3</delay>
  </preset>
  <!-- The line below it -->
  <preset nr="5">
    <startY>154</startY><delay>1</delay>
  </preset>
  <!-- A button -->
  <preset nr="6">
    <startX>72</startX><startY>208</startY><delay>1.4</delay>
    <inXMOVE>0</inXMOVE><inYMOVE>-16</inYMOVE>
    <textfieldwidth>150</textfieldwidth><align>center</align>
    <textbackground color="0xFFC15E" roundcorner="20"
      extraW="28" extraH="18">true</textbackground>
    <link>#journeys</link>
  </preset>
  <!-- A headline that a movie writes -->
  <preset nr="7">
    <filename>texteffects/effect_skywriter.swf</filename>
    <startX>58</startX><startY>100</startY><delay>0.5</delay>
    <duration>7.4</duration><outtime>0.6</outtime><outALPHA>0</outALPHA>
  </preset>

  <slide nr="1" duration="8.5" outtime="1" fadeout="true"
    bgcolor="0x0B1230" menutiptext="Northern lights"
    sound="mp3/theme.mp3" soundfadein="true">
    <slideitem filetype="video">
      <filename>videos/aurora.flv</filename>
      <loop>true</loop>
      <startXSCALE>1.2</startXSCALE><startYSCALE>1.2</startYSCALE>
      <duration>10</duration>
    </slideitem>
    <slideitem filetype="image">
      <filename>images/cabin.png</filename>
      <startY>192</startY>
      <startXSCALE>0.6</startXSCALE><startYSCALE>0.6</startYSCALE>
    </slideitem>
    <slideitem filetype="image"><preset>2</preset></slideitem>
    <slideitem filetype="text">
      <preset>3,4</preset>
      <showtext><font size="26" color="#B9F5E4"><i>Stay up late for the</i></font></showtext>
    </slideitem>
    <slideitem filetype="text">
      <preset>3</preset>
      <startY>88</startY><delay>0.6</delay>
      <showtext><font size="50" color="#FFFFFF">NORTHERN LIGHTS</font></showtext>
    </slideitem>
    <slideitem filetype="text">
      <preset>3,5</preset>
      <showtext><font size="18" color="#FFFFFF">Five nights in a cabin north of everything.</font></showtext>
    </slideitem>
    <slideitem filetype="text">
      <preset>3,6</preset>
      <link internalslide="true">2</link>
      <showtext><font size="16" color="#2A1800"><b>Where else? »</b></font></showtext>
    </slideitem>
  </slide>

  <slide nr="2" duration="8.5" outtime="1" fadeout="true"
    menutiptext="Alpine balloons" sound="mp3/theme.mp3">
    <slideitem filetype="image">
      <preset>1</preset>
      <filename>images/lake.jpg</filename>
    </slideitem>
    <slideitem filetype="image"><preset>2</preset></slideitem>
    <slideitem filetype="swf">
      <filename>swfs/balloons.swf</filename>
      <startX>450</startX><startY>40</startY>
      <duration>10</duration>
    </slideitem>
    <slideitem filetype="text">
      <preset>3,4</preset>
      <showtext><font size="26" color="#FFD9A0"><i>Seven mornings</i></font></showtext>
    </slideitem>
    <slideitem filetype="texteffect">
      <preset>7</preset>
      <showtext>Above it all</showtext>
      <parameters>lettercolor=0xFFFFFF, letterdelay=3</parameters>
    </slideitem>
    <slideitem filetype="text">
      <preset>3,5</preset>
      <showtext><font size="18" color="#FFFFFF">Cross the Alps at the speed of the wind.</font></showtext>
    </slideitem>
    <slideitem filetype="text">
      <preset>3,6</preset>
      <showtext><font size="16" color="#2A1800"><b>Come aboard »</b></font></showtext>
    </slideitem>
  </slide>

  <slide nr="3" duration="8.5" outtime="1" fadeout="true"
    menutiptext="The salt road" sound="mp3/theme.mp3">
    <slideitem filetype="image">
      <preset>1</preset>
      <filename>images/dunes.jpg</filename>
    </slideitem>
    <slideitem filetype="image"><preset>2</preset></slideitem>
    <slideitem filetype="text">
      <preset>3,4</preset>
      <showtext><font size="26" color="#FFD9A0"><i>Ten days along</i></font></showtext>
    </slideitem>
    <slideitem filetype="texteffect">
      <preset>7</preset>
      <showtext>The salt road</showtext>
      <parameters>lettercolor=0xFFF3DC, letterdelay=4</parameters>
    </slideitem>
    <slideitem filetype="text">
      <preset>3,5</preset>
      <showtext><font size="18" color="#FFFFFF">No roads, no clocks, and tea at every sunset.</font></showtext>
    </slideitem>
    <slideitem filetype="text">
      <preset>3,6</preset>
      <showtext><font size="16" color="#2A1800"><b>Join the caravan »</b></font></showtext>
    </slideitem>
  </slide>

  <slide nr="4" duration="8.5" outtime="1" fadeout="true"
    menutiptext="Keeper's cottage" sound="mp3/theme.mp3">
    <slideitem filetype="image">
      <preset>1</preset>
      <filename>images/coast.jpg</filename>
    </slideitem>
    <slideitem filetype="image"><preset>2</preset></slideitem>
    <slideitem filetype="text">
      <preset>3,4</preset>
      <showtext><font size="26" color="#FFD9A0"><i>A weekend at the</i></font></showtext>
    </slideitem>
    <slideitem filetype="text">
      <preset>3</preset>
      <startY>88</startY><delay>0.6</delay>
      <showtext><font size="50" color="#FFFFFF">END OF THE MAP</font></showtext>
    </slideitem>
    <slideitem filetype="text">
      <preset>3,5</preset>
      <showtext><font size="18" color="#FFFFFF">One lighthouse, two beds, 112 steps.</font></showtext>
    </slideitem>
    <slideitem filetype="text">
      <preset>3,6</preset>
      <showtext><font size="16" color="#2A1800"><b>Take the key »</b></font></showtext>
    </slideitem>
  </slide>
</presentor>
