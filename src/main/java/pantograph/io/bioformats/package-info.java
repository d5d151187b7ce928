/**
 * Internal. Bio-Formats as a source. It is under the GPL, so it is neither shipped nor compiled
 * against, and is called by reflection, with only what its versions 6.7 to 8 all have.
 */
package pantograph.io.bioformats;
