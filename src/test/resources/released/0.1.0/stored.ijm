// The files in stored/ are results that release 0.1.0 wrote.
names = getFileList("stored");
Array.sort(names);
for (i = 0; i < names.length; i++) {
  run("Open Image File...", "open=stored/" + names[i]);
  print(call("pantograph.release.Fingerprint.ofOpenImages"));
  close("*");
}
