/** Internal: may change in any release. Scales label images by a vote, weighted by area. */
package pantograph.kernel.labels;
