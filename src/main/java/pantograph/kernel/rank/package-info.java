/**
 * Internal: may change in any release. The lowest, highest or middle value of each block.
 *
 * <p>{@link pantograph.kernel.rank.Ranks} picks the kernel. 8-bit pixels are compared four to an
 * int; all others as {@link pantograph.kernel.rank.SortKeys}, one to an int.
 */
package pantograph.kernel.rank;
