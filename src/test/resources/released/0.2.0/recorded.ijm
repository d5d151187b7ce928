// Each run(...) is what release 0.2.0 recorded from a dialog, with folders made relative.
// Lines that release 0.1.0 recorded too are left out.
use("gray");
run("Scale Auto...", "dpi=150 enlarge=off light=srgb output=32-bit palette=expand title=\"a]b [c\""); keep();
run("Scale Auto...", "width=30 height=17 title=\"5 \\u00b5m \\u7d30\\u80de\""); keep();
run("Scale Auto...", "width=30 height=17 fit=inside title=[my scaled img]"); keep();
run("Scale Linear...", "dpi=150 enlarge=off light=srgb output=32-bit palette=expand title=\"5 \\u00b5m \\u7d30\\u80de\""); keep();
run("Scale Linear...", "width=30 height=17 title=[say \"x\" \\n 'y' \\]"); keep();
run("Scale Linear...", "width=30 height=17 fit=inside title=[&i | scale=9]"); keep();
run("Scale by Kernel...", "dpi=150 enlarge=off kernel=mitchell light=srgb output=32-bit palette=expand title=[say \"x\" \\n 'y' \\]"); keep();
run("Scale by Kernel...", "scale=0.5 kernel=bspline3 title=[my scaled img]"); keep();
run("Scale by Kernel...", "scale=0.5 kernel=bspline5 title=\"a]b [c\""); keep();
run("Scale by Kernel...", "scale=0.5 kernel=omoms3 title=[say \"x\" \\n 'y' \\]"); keep();
run("Scale by Kernel...", "width=30 height=17 title=[&i | scale=9]"); keep();
run("Scale by Kernel...", "width=30 height=17 fit=inside title=\"5 \\u00b5m \\u7d30\\u80de\""); keep();
run("Scale Bresenham...", "dpi=150 enlarge=off mipmap=on output=32-bit palette=expand title=[&i | scale=9]"); keep();
run("Scale Bresenham...", "width=30 height=17 title=[my scaled img]"); keep();
run("Scale Bresenham...", "width=30 height=17 fit=inside title=\"a]b [c\""); keep();
run("Rotate and Scale...", "angle=0 title=\"5 \\u00b5m \\u7d30\\u80de\""); keep();
run("Rotate and Scale...", "angle=0 method=sample canvas=same title=[my scaled img]"); keep();
run("Rotate and Scale...", "angle=0 method=cubic output=32-bit palette=expand title=\"a]b [c\""); keep();
run("Rotate and Scale...", "angle=0 method=bspline3 palette=values title=[say \"x\" \\n 'y' \\]"); keep();
use("volume");
run("Rotate and Scale...", "angle=0 title=[&i | scale=9]"); keep();
run("Rotate and Scale...", "angle=0 nan=spread title=\"5 \\u00b5m \\u7d30\\u80de\""); keep();
use("gray");
run("Scale by Area...", "enlarge=off factor=2 values=sum output=32-bit palette=expand title=\"a]b [c\""); keep();
run("Scale by Area...", "width=30 height=17 title=\"a]b [c\""); keep();
run("Scale by Area...", "width=30 height=17 fit=inside title=[say \"x\" \\n 'y' \\]"); keep();
run("Scale Smooth...", "dpi=150 enlarge=off light=srgb output=32-bit palette=expand title=\"a]b [c\""); keep();
run("Scale Smooth...", "width=30 height=17 title=\"5 \\u00b5m \\u7d30\\u80de\""); keep();
run("Scale Smooth...", "width=30 height=17 fit=inside title=[my scaled img]"); keep();
run("Scale Labels...", "enlarge=off factor=2 title=\"a]b [c\""); keep();
run("Scale Labels...", "width=30 height=17 title=[my scaled img]"); keep();
run("Scale Labels...", "width=30 height=17 fit=inside title=\"a]b [c\""); keep();
run("Scale by Sampling...", "enlarge=off factor=2 title=[my scaled img]"); keep();
run("Scale by Sampling...", "dpi=150 convention=leptonica title=\"a]b [c\""); keep();
run("Scale by Sampling...", "width=30 height=17 convention=leptonica title=[my scaled img]"); keep();
run("Scale by Sampling...", "width=30 height=17 fit=inside convention=leptonica title=\"a]b [c\""); keep();
run("Scale to Binary...", "dpi=150 enlarge=off method=floyd-steinberg light=srgb palette=expand title=\"a]b [c\""); keep();
run("Scale to Binary...", "width=30 height=17 title=\"5 \\u00b5m \\u7d30\\u80de\""); keep();
run("Scale to Binary...", "width=30 height=17 fit=inside title=[my scaled img]"); keep();
use("binary");
run("Scale to Gray...", "enlarge=off factor=2 method=fast title=\"5 \\u00b5m \\u7d30\\u80de\""); keep();
run("Scale to Gray...", "pixel=0.2 method=mipmap convention=leptonica title=[my scaled img]"); keep();
run("Scale to Gray...", "width=30 height=17 title=\"5 \\u00b5m \\u7d30\\u80de\""); keep();
run("Scale to Gray...", "width=30 height=17 fit=inside title=[my scaled img]"); keep();
use("volume");
run("Build Pyramid...", "method=labels output_file=\"&p] [1 \\u00e9.ome.tif\" compress=lzw tile=16");
run("Open Image File...", "open=\"&p] [1 \\u00e9.ome.tif\""); keep();
run("Build Pyramid...", "method=labels zfactor=2 output_file=\"&p] [1 \\u00e9.ome.zarr\" compress=zstd tile=16 ngff=0.5");
run("Open Image File...", "open=\"&p] [1 \\u00e9.ome.zarr\""); keepZarr();
File.makeDirectory("scans [1]]");
File.copy("sources/binary.tif", "scans [1]]/a.tif");
run("Scale Folder...", "steps=[auto scale=0.5] input=\"scans [1]]\" output=[scaled 0]");
run("Open Image File...", "open=[scaled 0/a.tif]"); keep();
run("Scale Folder...", "steps=[auto scale=0.5] input=\"scans [1]]\" output=[scaled 1] format=tif resume");
run("Open Image File...", "open=[scaled 1/a.tif]"); keep();
run("Scale Folder...", "steps=[auto scale=0.5] input=\"scans [1]]\" output=[scaled 2] format=png overwrite");
run("Open Image File...", "open=[scaled 2/a.png]"); keep();
run("Scale Folder...", "steps=[auto scale=0.5] input=\"scans [1]]\" output=[scaled 3] format=jpg quality=30");
run("Open Image File...", "open=[scaled 3/a.jpg]"); keepTitle();
run("Scale Folder...", "steps=[auto scale=0.5] input=\"scans [1]]\" output=[scaled 4] format=g4 resume");
run("Open Image File...", "open=[scaled 4/a.tif]"); keep();
run("Scale Folder...", "steps=[auto scale=0.5] input=\"scans [1]]\" output=[scaled 5] format=ome.tif overwrite");
run("Open Image File...", "open=[scaled 5/a.ome.tif]"); keep();
run("Scale Folder...", "steps=[auto scale=0.5] input=\"scans [1]]\" output=[scaled 6] format=ome.zarr");
run("Open Image File...", "open=[scaled 6/a.ome.zarr]"); keepZarr();

function use(name) {
  close("*");
  open("sources/" + name + ".tif");
}

function keep() {
  print(call("pantograph.release.Fingerprint.ofResult"));
  close();
}

// Where a new OME-Zarr lies is not promised if its source has no position.
function keepZarr() {
  print(replace(call("pantograph.release.Fingerprint.ofResult"), "; origin [^;]*", ""));
  close();
}

// For a lossy file.
function keepTitle() {
  print(getTitle() + "; pixels not compared");
  close();
}
