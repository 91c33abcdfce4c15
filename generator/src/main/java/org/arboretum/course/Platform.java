package org.arboretum.course;

/** A course platform's side of SCORM 1.2, once the session with it has begun. */
public interface Platform {
    /** Empty if it has no such value. */
    String get(String name);

    /** Says whether the value was taken. */
    boolean set(String name, String value);

    /** Says whether all that was set is now stored. */
    boolean commit();
}
