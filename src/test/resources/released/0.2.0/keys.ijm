// The keys for files that release 0.2.0 added to the commands that are not steps.
methods = newArray("none", "deflate", "lzw", "zstd");
for (i = 0; i < methods.length; i++) {
  use("volume");
  run("Build Pyramid...", "output_file=a.ome.tif tile=16 overwrite compress=" + methods[i]);
  run("Open Image File...", "open=a.ome.tif level=1"); keep();
}
methods = newArray("none", "deflate", "blosc", "zstd");
for (i = 0; i < methods.length; i++) {
  use("volume");
  keys = "output_file=b format=ome.zarr tile=16 zfactor=2 overwrite ngff=0." + (4 + i % 2);
  run("Build Pyramid...", keys + " compress=" + methods[i]);
  run("Open Image File...", "open=b.ome.zarr level=1"); keepZarr();
}
use("color");
run("Build Pyramid...", "output_file=c format=ome.tif compress=jpeg quality=80 background=white");
run("Open Image File...", "open=c.ome.tif"); keepTitle();

File.makeDirectory("in");
File.copy("a.ome.tif", "in/a.ome.tif");
common = "steps=[area factor=2] input=in level=1";
run("Scale Folder...", common + " output=flat format=tif compress=lzw background=black");
run("Open Image File...", "open=flat/a.tif"); keep();
run("Scale Folder...", common + " output=tiled format=ome.zarr tile=16 ngff=0.5 compress=zstd");
run("Open Image File...", "open=tiled/a.ome.zarr"); keepZarr();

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
