package pantograph.io.tiff.directory;

/** The numbers of the TIFF tags that are read or written. */
public final class Tag {
  public static final int SUBFILE_TYPE = 254;
  public static final int OLD_SUBFILE_TYPE = 255;
  public static final int WIDTH = 256;
  public static final int HEIGHT = 257;
  public static final int BITS = 258;
  public static final int COMPRESSION = 259;
  public static final int PHOTOMETRIC = 262;
  public static final int FILL_ORDER = 266;
  public static final int DESCRIPTION = 270;
  public static final int STRIP_OFFSETS = 273;
  public static final int ORIENTATION = 274;
  public static final int SAMPLES = 277;
  public static final int ROWS_PER_STRIP = 278;
  public static final int STRIP_BYTES = 279;
  public static final int X_RESOLUTION = 282;
  public static final int Y_RESOLUTION = 283;
  public static final int PLANAR = 284;
  public static final int GROUP_3_OPTIONS = 292;
  public static final int RESOLUTION_UNIT = 296;
  public static final int SOFTWARE = 305;
  public static final int PREDICTOR = 317;
  public static final int COLOR_MAP = 320;
  public static final int TILE_WIDTH = 322;
  public static final int TILE_HEIGHT = 323;
  public static final int TILE_OFFSETS = 324;
  public static final int TILE_BYTES = 325;
  public static final int SUB_DIRECTORIES = 330;
  public static final int INK_SET = 332;
  public static final int INK_NAMES = 333;
  public static final int EXTRA_SAMPLES = 338;
  public static final int SAMPLE_FORMAT = 339;
  public static final int JPEG_TABLES = 347;
  public static final int YCBCR_COEFFICIENTS = 529;
  public static final int YCBCR_SUBSAMPLING = 530;
  public static final int REFERENCE_BLACK_WHITE = 532;
  public static final int IMAGE_DEPTH = 32997;

  /** MetaMorph's table, which has one entry for each plane. */
  public static final int METAMORPH_PLANES = 33629;

  public static final int ICC_PROFILE = 34675;
  public static final int GDAL_NO_DATA = 42113;
  public static final int NIH_IMAGE_HEADER = 43314;
  public static final int IMAGEJ_LENGTHS = 50838;
  public static final int IMAGEJ_METADATA = 50839;

  private Tag() {}
}
