package pantograph.io.imagej;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import pantograph.image.ImageJSettings;
import pantograph.image.roi.Drawings;
import pantograph.image.roi.Selections;
import pantograph.io.common.Failures;
import pantograph.io.read.PlaneOrder;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffDirectory;
import pantograph.io.tiff.directory.TiffFields;
import pantograph.picture.Channel;
import pantograph.picture.ColorTable;
import pantograph.picture.Description;
import pantograph.picture.Picture;
import pantograph.picture.PlaneLabels;

/**
 * The two private tags in which ImageJ keeps Info, slice labels, LUTs, ranges, ROIs and properties.
 * One has the entries, after a header of their kinds and counts; the other has their lengths.
 */
public final class ImageJMetadata {
  private static final int MAGIC = 0x494a494a;
  private static final int INFO = 0x696e666f;
  private static final int LABELS = 0x6c61626c;
  private static final int RANGES = 0x72616e67;
  private static final int LUTS = 0x6c757473;
  private static final int ROI = 0x726f6920;
  private static final int OVERLAY = 0x6f766572;
  private static final int PROPERTIES = 0x70726f70;
  private static final int LUT_SIZE = 256;

  private final Map<Integer, List<byte[]>> entries = new LinkedHashMap<>();
  private final ByteOrder order;

  private ImageJMetadata(ByteOrder order) {
    this.order = order;
  }

  /** The picture with what the tags say. {@code planes} is null if the labels' order is unknown. */
  public static Picture applyTo(
      Picture picture, TiffDirectory directory, PlaneOrder planes, ImageJDescription description)
      throws IOException {
    ImageJMetadata metadata = new ImageJMetadata(directory.order());
    metadata.parse(directory.bytes(Tag.IMAGEJ_METADATA), directory.numbers(Tag.IMAGEJ_LENGTHS));
    ImageJSettings settings = description.settings();
    List<String> properties = metadata.texts(PROPERTIES);
    settings.properties =
        properties.isEmpty() || properties.size() % 2 != 0
            ? null
            : properties.toArray(new String[0]);
    String info = String.join("", metadata.texts(INFO));
    Picture result =
        metadata
            .labeled(picture, planes)
            .described(before -> metadata.displayed(before).withInfo(info).with(settings));
    return metadata.get(ROI).isEmpty() && metadata.get(OVERLAY).isEmpty()
        ? result
        : StoredRois.attach(
            result, settings.openAsHyperStack, metadata.get(ROI), metadata.get(OVERLAY));
  }

  private void parse(byte[] data, long[] lengths) {
    if (data == null
        || lengths.length == 0
        || data.length < 4
        || ByteBuffer.wrap(data).order(order).getInt() != MAGIC) {
      return;
    }
    if (LongStream.of(lengths).anyMatch(length -> length < 0 || length > data.length)
        || LongStream.of(lengths).sum() > data.length) {
      throw Failures.damaged("its ImageJ metadata is cut off");
    }
    ByteBuffer header = ByteBuffer.wrap(data, 4, (int) lengths[0] - 4).order(order);
    int position = (int) lengths[0];
    int index = 1;
    while (header.remaining() >= 8) {
      int kind = header.getInt();
      for (int left = header.getInt(); left > 0 && index < lengths.length; left--) {
        int end = position + (int) lengths[index++];
        add(kind, Arrays.copyOfRange(data, position, end));
        position = end;
      }
    }
  }

  private Description displayed(Description description) {
    List<Channel> channels = new ArrayList<>(description.channels());
    byte[] stored = get(RANGES).isEmpty() ? new byte[0] : get(RANGES).get(0);
    DoubleBuffer ranges = ByteBuffer.wrap(stored).order(order).asDoubleBuffer();
    boolean isShared = description.channelMode() == Description.ChannelMode.SHARED;
    for (int c = 0; c < channels.size() && !isShared; c++) {
      if (2 * c + 1 < ranges.limit()) {
        channels.set(c, channels.get(c).withRange(ranges.get(2 * c), ranges.get(2 * c + 1)));
      }
      if (c < get(LUTS).size() && get(LUTS).get(c).length == 3 * LUT_SIZE) {
        channels.set(c, channels.get(c).withColors(table(get(LUTS).get(c))));
      }
    }
    return description.withChannels(channels, description.channelMode());
  }

  /** A LUT is stored as all reds, all greens and all blues. */
  private static ColorTable table(byte[] lut) {
    return ColorTable.lutOrPalette(
        ColorTable.packed(LUT_SIZE, (part, i) -> lut[part * LUT_SIZE + i]));
  }

  /** A short label that all planes of a channel share is also the name of that channel. */
  private Picture labeled(Picture picture, PlaneOrder planes) {
    List<String> stored = texts(LABELS);
    if (planes == null || stored.isEmpty() || planes.count() != picture.planes()) {
      return picture;
    }
    String[] labels = new String[planes.count()];
    Arrays.setAll(labels, i -> planes.page(i) < stored.size() ? stored.get(planes.page(i)) : "");
    int count = picture.channels();
    boolean areNames =
        count > 1
            && IntStream.range(0, labels.length)
                .allMatch(i -> labels[i].matches("[^\n]+") && labels[i].equals(labels[i % count]));
    Description plain = picture.description();
    Picture named =
        areNames
            ? picture.withChannels(
                plain.channelMode(), c -> plain.channels().get(c).withName(labels[c]))
            : picture;
    IntFunction<String> stated = i -> labels[i].isEmpty() ? null : labels[i];
    return named.described(
        before -> before.withLabels(new PlaneLabels(stated, count, picture.depth())));
  }

  /** Puts the two tags for a big-endian file, unless the picture has nothing for them. */
  public static void describe(Picture picture, int pages, TiffFields fields) {
    ImageJMetadata metadata = new ImageJMetadata(ByteOrder.BIG_ENDIAN);
    if (!picture.description().info().isEmpty()) {
      metadata.addText(INFO, picture.description().info());
    }
    for (int page = 0; page < pages && pages == picture.planes(); page++) {
      metadata.addText(LABELS, picture.label(picture.planeOf(page)));
    }
    if (metadata.get(LABELS).stream().allMatch(label -> label.length == 0)) {
      metadata.entries.remove(LABELS);
    }
    if (picture.description().channelMode() != Description.ChannelMode.SHARED) {
      metadata.addChannels(picture.description().channels());
    }
    Drawings drawings = picture.description().annotation(Drawings.class);
    if (drawings != null) {
      StoredRois.encode(
          new Selections(drawings, picture),
          roi -> metadata.add(ROI, roi),
          roi -> metadata.add(OVERLAY, roi));
    }
    String[] properties = ImageJSettings.of(picture).properties;
    for (int i = 0; properties != null && i < properties.length; i++) {
      metadata.addText(PROPERTIES, properties[i]);
    }
    if (!metadata.entries.isEmpty()) {
      metadata.putInto(fields);
    }
  }

  private void addChannels(List<Channel> channels) {
    if (channels.stream().allMatch(Channel::hasRange)) {
      ByteBuffer ranges = ByteBuffer.allocate(2 * Double.BYTES * channels.size());
      channels.forEach(channel -> ranges.putDouble(channel.min()).putDouble(channel.max()));
      add(RANGES, ranges.array());
    }
    for (Channel channel : channels) {
      byte[] lut = new byte[3 * LUT_SIZE];
      for (int i = 0; i < lut.length; i++) {
        lut[i] = (byte) (channel.colors().color(i % LUT_SIZE) >> (16 - i / LUT_SIZE * 8));
      }
      add(LUTS, lut);
    }
  }

  private void putInto(TiffFields fields) {
    ByteBuffer header = ByteBuffer.allocate(4 + 8 * entries.size()).putInt(MAGIC);
    List<byte[]> parts = new ArrayList<>(Collections.singletonList(header.array()));
    entries.forEach(
        (kind, list) -> {
          header.putInt(kind).putInt(list.size());
          parts.addAll(list);
        });
    long[] lengths = parts.stream().mapToLong(part -> part.length).toArray();
    ByteBuffer data = ByteBuffer.allocate(Math.toIntExact(LongStream.of(lengths).sum()));
    parts.forEach(data::put);
    fields.putLongs(Tag.IMAGEJ_LENGTHS, lengths);
    fields.putBytes(Tag.IMAGEJ_METADATA, TiffFields.BYTE, data.array());
  }

  private List<byte[]> get(int kind) {
    return entries.getOrDefault(kind, Collections.emptyList());
  }

  private List<String> texts(int kind) {
    List<String> texts = new ArrayList<>();
    get(kind)
        .forEach(bytes -> texts.add(ByteBuffer.wrap(bytes).order(order).asCharBuffer().toString()));
    return texts;
  }

  private void add(int kind, byte[] entry) {
    entries.computeIfAbsent(kind, key -> new ArrayList<>()).add(entry);
  }

  private void addText(int kind, String text) {
    add(kind, text == null ? new byte[0] : text.getBytes(StandardCharsets.UTF_16BE));
  }
}
