<?xml version="1.0" encoding="utf-8"?>
<presentor>
  <maskwidth>960</maskwidth>
  <maskheight>384</maskheight>
  <buttonmenu usethumbnails="true" automatethumbnails="true" prefix="menuthumbnails/thumb" extension="jpg"
    align="BR" offX="-10" offY="-10" spacing="8" buttonalpha="0.7" addsidebuttons="true" autohidesidebuttons="true">true</buttonmenu>
  <addclock align="TR">true</addclock>
  <addpause>true</addpause>
  <fadeoutslidetime>0.6</fadeoutslidetime>
  <default_transition_in>easeOutCubic</default_transition_in>
  <default_transition_start>linear</default_transition_start>

  <!-- A picture that fills the banner -->
  <preset nr="1">
    <contentatcenter>true</contentatcenter>
    <startX>480</startX><startY>192</startY>
    <duration>8</duration>
  </preset>
  <!-- It zooms in -->
  <preset nr="2">
    <startXSCALE>0.6</startXSCALE><startYSCALE>0.6</startYSCALE>
    <endXSCALE>0.67</endXSCALE><endYSCALE>0.67</endYSCALE>
  </preset>
  <!-- It zooms out -->
  <preset nr="3">
    <startXSCALE>0.67</startXSCALE><startYSCALE>0.67</startYSCALE>
    <endXSCALE>0.6</endXSCALE><endYSCALE>0.6</endYSCALE>
  </preset>
  <!-- It pans -->
  <preset nr="4">
    <startXSCALE>0.66</startXSCALE><startYSCALE>0.66</startYSCALE>
    <startX>520</startX><endX>440</endX>
  </preset>
  <!-- A caption on a slanted band -->
  <preset nr="5">
    <startX>32</startX><startY>304</startY><delay>0.7</delay>
    <fontMC>2</fontMC>
    <intime>0.1</intime><duration>4.8</duration><outtime>0.5</outtime><outALPHA>0</outALPHA>
    <showtext intime="1" infade="true" inXmove="30" intransition="easeOutCubic" />
    <textbackground color="0x0C0A1A" alpha="0.72" Xpos="0" extraW="64" extraH="18" shiftTR="24"
      intime="0.7" inXmove="320" intransition="easeOutCubic">true</textbackground>
  </preset>

  <slide nr="1" duration="6.5" outtime="1.2" fadeout="true" menutiptext="First light">
    <slideitem filetype="image">
      <preset>1,2</preset>
      <filename>images/forest.jpg</filename>
      <title><font size="18" color="#FFC15E"><b>First light</b></font></title>
      <description backcolor="0x0C0A1A"><font size="15" color="#FFFFFF">A stag on a hill above a misty pine forest.</font></description>
    </slideitem>
    <slideitem filetype="text">
      <preset>5</preset>
      <showtext><font size="28" color="#FFFFFF"><i>First light</i></font><br/><font size="16" color="#FFC15E">The forest, ten past five</font></showtext>
    </slideitem>
  </slide>

  <slide nr="2" duration="6.5" outtime="1.2" fadeout="true" menutiptext="Night shift">
    <slideitem filetype="image">
      <preset>1,4</preset>
      <filename>images/city.jpg</filename>
      <title><font size="18" color="#FFC15E"><b>Night shift</b></font></title>
      <description backcolor="0x0C0A1A"><font size="15" color="#FFFFFF">A lit skyline and a bridge under a full moon.</font></description>
    </slideitem>
    <slideitem filetype="text">
      <preset>5</preset>
      <showtext><font size="28" color="#FFFFFF"><i>Night shift</i></font><br/><font size="16" color="#FFC15E">The harbour, a quarter to midnight</font></showtext>
    </slideitem>
  </slide>

  <slide nr="3" duration="6.5" outtime="1.2" fadeout="true" menutiptext="The long way round">
    <slideitem filetype="image">
      <preset>1,3</preset>
      <filename>../meridian/images/dunes.jpg</filename>
      <title><font size="18" color="#FFC15E"><b>The long way round</b></font></title>
      <description backcolor="0x0C0A1A"><font size="15" color="#FFFFFF">Five camels cross the dunes in front of the setting sun.</font></description>
    </slideitem>
    <slideitem filetype="text">
      <preset>5</preset>
      <showtext><font size="28" color="#FFFFFF"><i>The long way round</i></font><br/><font size="16" color="#FFC15E">The dunes, half past six</font></showtext>
    </slideitem>
  </slide>

  <slide nr="4" duration="6.5" outtime="1.2" fadeout="true" menutiptext="Far from home">
    <slideitem filetype="image">
      <preset>1,2</preset>
      <filename>images/planet.jpg</filename>
      <title><font size="18" color="#FFC15E"><b>Far from home</b></font></title>
      <description backcolor="0x0C0A1A"><font size="15" color="#FFFFFF">An astronaut looks up at a ringed planet.</font></description>
    </slideitem>
    <slideitem filetype="text">
      <preset>5</preset>
      <showtext><font size="28" color="#FFFFFF"><i>Far from home</i></font><br/><font size="16" color="#FFC15E">Somewhere else, time unknown</font></showtext>
    </slideitem>
  </slide>

  <slide nr="5" duration="6.5" outtime="1.2" fadeout="true" menutiptext="Last one in">
    <slideitem filetype="image">
      <preset>1,3</preset>
      <filename>../meridian/images/coast.jpg</filename>
      <title><font size="18" color="#FFC15E"><b>Last one in</b></font></title>
      <description backcolor="0x0C0A1A"><font size="15" color="#FFFFFF">A sailing boat passes a lighthouse at dusk.</font></description>
    </slideitem>
    <slideitem filetype="text">
      <preset>5</preset>
      <showtext><font size="28" color="#FFFFFF"><i>Last one in</i></font><br/><font size="16" color="#FFC15E">The point, twenty past eight</font></showtext>
    </slideitem>
  </slide>
</presentor>
