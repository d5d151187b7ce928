package pantograph.plugin.dialog;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import javax.swing.JComponent;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Needs;

/** Shows a {@link Form}: the size, the method's own fields, and those that few need. */
class StepPanel extends StepEditor {
  private static final List<Key<?>> SELDOM =
      Arrays.asList(
          Keys.REGION,
          Keys.SLICES,
          Keys.FILL,
          Keys.ENLARGE,
          Keys.NAN,
          Keys.PALETTE,
          Keys.CONVENTION,
          Keys.THREADS);

  private static final List<Key<?>> CONDITIONAL = Arrays.asList(Keys.FIT, Keys.KEEP, Keys.FILL);

  private final Form form;
  private final String help;
  private final List<String> references;
  private final List<Key<?>> added = new ArrayList<>();
  private final Field more = Field.flag("more", "More options", "");

  StepPanel(String command, Form form, String summary, String help, ImagePlus image) {
    super(command, summary);
    this.form = form;
    this.help = help;
    this.references = Guesses.references(image);
    if (!references.isEmpty()) {
      form.suggest(Keys.LIKE, references.get(0));
    }
  }

  /** Adds the rows. {@code own} are those of a command that is not a family's. */
  final StepPanel withRows(Field... own) {
    addSize();
    Arrays.stream(own).forEach(this::add);
    addSection(key -> !isSeldomNeeded(key) && key != Keys.TITLE && key != Keys.REPLACE);
    addSection(key -> key == Keys.TITLE || key == Keys.REPLACE);
    if (form.keys.stream().anyMatch(StepPanel::isSeldomNeeded)) {
      boolean used = form.keys.stream().anyMatch(k -> isSeldomNeeded(k) && form.isChanged(k));
      add(more.set(Boolean.toString(used)));
      addFields(SELDOM::contains);
      addFields(StepPanel::isSeldomNeeded);
    }
    return this;
  }

  private static boolean isSeldomNeeded(Key<?> key) {
    return SELDOM.contains(key) || key.needs().contains(Needs.LEPTONICA);
  }

  private void addSize() {
    SizeFields size = form.size;
    if (size.modes.size() > 1) {
      Field modes = Field.constants(Field.key("size by", "Size by", ""), size.modes);
      modes.edited = name -> size.mode = SizeMode.valueOf(name);
      add(modes.set(size.mode.name()));
    }
    addFields(key -> SizeMode.covers(key) && !SizeMode.isAfterPlane(key));
    Field proportional = Field.flag("proportional", "Keep aspect ratio", "");
    proportional.edited = text -> size.setProportional(proportional.isChecked());
    add(proportional.set(Boolean.toString(size.isProportional())).when(size::offersProportions));
    for (Key<Double> key : Arrays.asList(Keys.SCALE, Keys.Z)) {
      Field factor = Guesses.statedFactor(key, "stated " + key);
      factor.edited = text -> form.state(key, text);
      add(factor.when(() -> form.lacksFactor(key)));
    }
    addFields(key -> key == Keys.FIT);
    addFields(SizeMode::covers);
    addFields(key -> key == Keys.KEEP || key == Keys.CROP);
  }

  private void addSection(Predicate<Key<?>> belongs) {
    if (!added.isEmpty() && form.keys.stream().anyMatch(belongs.and(k -> !added.contains(k)))) {
      addSeparator();
    }
    addFields(belongs);
  }

  /** Adds those that have no row yet. */
  private void addFields(Predicate<Key<?>> belongs) {
    for (Key<?> key : form.keys) {
      if (belongs.test(key) && !added.contains(key)) {
        Field field =
            key == Keys.LIKE
                ? Field.image(key, references)
                : Field.of(key, Captions.whenEmpty(key, form.source));
        field.unit.setText(Captions.unit(key, form.source));
        field.objection = () -> form.objection(key);
        field.edited = field.edited.andThen(text -> form.type(key, text));
        add(field.when(() -> form.shows(key) && !isFolded(key)));
        added.add(key);
      }
    }
  }

  /** Fit, Keep exact and Fill go with one way to give a size, and would be gray in all others. */
  private boolean isFolded(Key<?> key) {
    boolean unwanted =
        (CONDITIONAL.contains(key) && form.objection(key) != null)
            || (isSeldomNeeded(key) && !more.isChecked());
    return unwanted && !form.isChanged(key);
  }

  @Override
  void refresh() {
    form.update();
    added.forEach(key -> field(key).set(form.text(key)));
    super.refresh();
  }

  @Override
  JComponent firstField() {
    return added.stream()
        .filter(key -> form.shows(key) && (!SizeMode.covers(key) || form.size.leads(key)))
        .map(key -> field(key).input)
        .findFirst()
        .orElse(component());
  }

  @Override
  public String help() {
    return help != null ? help : super.help();
  }

  @Override
  List<Step> steps() {
    return Collections.singletonList(form.step());
  }

  @Override
  String point(ScalingException refusal) {
    return Captions.inMenuWords(super.point(refusal));
  }
}
