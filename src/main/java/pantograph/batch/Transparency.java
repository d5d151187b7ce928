package pantograph.batch;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import pantograph.io.Page;
import pantograph.kernel.light.Transfer;
import pantograph.step.Keys;

/**
 * A page with alpha as premultiplied 32-bit channels, and back. In that form the color of invisible
 * pixels does not bleed into visible ones.
 */
final class Transparency {
  private final Page page;
  private final float opaque;

  /** Null where stored values are averaged. */
  private final Transfer light;

  Transparency(Page page, Keys.Light light) {
    this.page = page;
    this.opaque = (1 << page.alpha().getBitDepth()) - 1;
    this.light =
        light == Keys.Light.STORED
            ? null
            : light == Keys.Light.SRGB ? Transfer.srgb() : Transfer.gamma22();
  }

  /** The page as it looks over a white background. */
  static ImagePlus onWhite(Page page) {
    Transparency stored = new Transparency(page, Keys.Light.STORED);
    ImagePlus channels = stored.multiply();
    float[] alpha = values(channels, channels.getStackSize());
    for (int channel = 1; channel < channels.getStackSize(); channel++) {
      float[] colors = values(channels, channel);
      for (int i = 0; i < colors.length; i++) {
        colors[i] += stored.opaque - alpha[i];
      }
    }
    return stored.assemble(channels).image();
  }

  /** One channel for each color, and alpha last. */
  ImagePlus multiply() {
    ImageProcessor alpha = page.alpha();
    float[] decoded = new float[(int) opaque + 1];
    for (int value = 0; value < decoded.length; value++) {
      decoded[value] = light == null ? value : (float) light.decode(value);
    }
    ImageStack planes = page.image().getImageStack();
    ImageStack channels = new ImageStack();
    for (int n = 1; n <= planes.getSize(); n++) {
      for (int color = 0; color < planes.getProcessor(n).getNChannels(); color++) {
        FloatProcessor channel = planes.getProcessor(n).toFloat(color, null);
        for (int i = 0; i < alpha.getPixelCount(); i++) {
          channel.setf(i, decoded[(int) channel.getf(i)] * (alpha.get(i) / opaque));
        }
        channels.addSlice(channel);
      }
    }
    channels.addSlice(alpha.toFloat(0, null));
    ImagePlus image = new ImagePlus("", channels);
    image.setDimensions(channels.getSize(), 1, 1);
    image.setCalibration(page.image().getCalibration());
    return image;
  }

  /** The page that these scaled channels stand for. */
  Page divide(ImagePlus channels) {
    float[] alpha = values(channels, channels.getStackSize());
    for (int channel = 1; channel < channels.getStackSize(); channel++) {
      float[] colors = values(channels, channel);
      for (int i = 0; i < colors.length; i++) {
        float color = alpha[i] < 0.5f ? 0 : Math.max(0, colors[i] * opaque / alpha[i]);
        colors[i] = light == null ? color : (float) light.encode(color);
      }
    }
    return assemble(channels);
  }

  /** Rounds to the page's own type. */
  private Page assemble(ImagePlus channels) {
    int width = channels.getWidth();
    int height = channels.getHeight();
    ImageStack from = channels.getStack();
    ImageStack model = page.image().getImageStack();
    ImageStack planes = new ImageStack();
    for (int n = 1; n <= model.getSize(); n++) {
      ImageProcessor plane = model.getProcessor(n).createProcessor(width, height);
      for (int color = 0; color < plane.getNChannels(); color++) {
        plane.setPixels(color, (FloatProcessor) from.getProcessor(n + color));
      }
      planes.addSlice(model.getSliceLabel(n), plane);
    }
    ImageProcessor alpha = page.alpha().createProcessor(width, height);
    alpha.setPixels(0, (FloatProcessor) from.getProcessor(from.getSize()));
    ImagePlus image = new ImagePlus(page.image().getTitle(), planes);
    image.setDimensions(planes.getSize(), 1, 1);
    image.setCalibration(channels.getCalibration());
    return new Page(
        planes.getSize() == 1 ? image : new CompositeImage(image, IJ.COMPOSITE), alpha, false);
  }

  private static float[] values(ImagePlus channels, int channel) {
    return (float[]) channels.getStack().getPixels(channel);
  }
}
