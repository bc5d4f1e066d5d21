/** What users read off a solved field: its flux, its statistics, its values on their own pixels. */
package org.immersed.elliptic.report;
