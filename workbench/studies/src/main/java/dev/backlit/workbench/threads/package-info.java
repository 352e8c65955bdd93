/** Shares work among the cores. */
package dev.backlit.workbench.threads;
