// Every key and choice of the commands that are not steps, and the macro call.
use("volume");
run("Build Pyramid...", ""); keep();
use("volume");
run("Build Pyramid...", "levels=2 zfactor=2 nan=spread threads=1 title=[my levels]"); keep();
use("gray");
run("Build Pyramid...", "method=area values=sum levels=2"); keep();
use("gray");
run("Build Pyramid...", "light=gamma2.2 palette=values levels=1"); keep();
use("gray");
makeRectangle(3, 4, 31, 21);
run("Build Pyramid...", "output=32-bit edge=drop crop levels=2"); keep();
use("gray");
run("Build Pyramid...", "method=rank pick=range zfactor=1 levels=1"); keep();

use("gray");
run("Compare Methods...", "x=0.5 y=0.25"); keepTitle();
run("Compare Methods...", "width=20 height=10 title=methods"); keepTitle();

factor = 0.37;
run("Scale by Area...", "scale=&factor threads=2"); keep();
run("Run Steps...", "steps=[area scale=&factor | sharpen]"); keep();
title = call("pantograph.Pantograph.run", "kernel scale=3/2");
selectImage(title); keep();
run("Open Pantograph Sample...", ""); keep();

File.makeDirectory("in");
File.makeDirectory("in/below");
File.copy("sources/binary.tif", "in/below/page.tif");
common = "steps=[replicate factor=2] input=in recursive";
run("Scale Folder...", common + " output=same format=same");
run("Open Image File...", "open=same/below/page.tif"); keep();
run("Scale Folder...", common + " output=same format=g4 overwrite");
run("Scale Folder...", "steps=[replicate factor=3] input=in recursive output=same resume");
run("Open Image File...", "open=same/below/page.tif"); keep();

function use(name) {
  close("*");
  open("sources/" + name + ".tif");
}

function keep() {
  print(call("pantograph.release.Fingerprint.ofResult"));
  close();
}

// For a montage, whose captions depend on the fonts, and for a lossy file.
function keepTitle() {
  print(getTitle() + "; pixels not compared");
  close();
}
