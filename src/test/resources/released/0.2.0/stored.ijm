// The files and folders in stored/ are pyramids that release 0.2.0 wrote.
names = getFileList("stored");
Array.sort(names);
for (i = 0; i < names.length; i++) {
  for (level = 0; level < 2; level++) {
    run("Open Image File...", "open=stored/" + names[i] + " level=" + level);
    print(call("pantograph.release.Fingerprint.ofOpenImages"));
    close("*");
  }
}
