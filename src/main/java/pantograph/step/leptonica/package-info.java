/** Internal: may change in any release. What each step does under {@code convention=leptonica}. */
package pantograph.step.leptonica;
